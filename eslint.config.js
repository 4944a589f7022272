import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import vue from 'eslint-plugin-vue'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

/** The core's folders. Each may import only those after it. */
const LAYERS = ['dom', 'view', 'tanstack', 'feature', 'model', 'fit']
const DOM_LAYERS = ['parts', 'watch', 'measure', 'styles', 'grid']
/** Only the bindings to its two versions import TanStack Table, and only the entries import those. */
const BINDINGS = ['@tanstack/*', '**/v8/*', '**/v9/*']

const inFolders = (folders) => folders.map((folder) => `**/${folder}/**`)

const forbidImports = (files, group, ...more) => ({
  files: [`packages/core/src/${files}`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [{ group, message: 'Imports point one way: see docs/contributing.md.' }, ...more],
      },
    ],
  },
})

const aboveInDom = (i) => [...BINDINGS, ...inFolders(DOM_LAYERS.slice(0, i))]
const noLoop = { regex: '/(observeContainer|runParts|schedulePasses|trackFit)$' }
const noOtherPart = (regex) => ({ regex, message: 'No part imports another.' })

const importRules = [
  ...LAYERS.map((folder, i) =>
    forbidImports(`${folder}/**`, [
      ...inFolders(LAYERS.slice(0, i)),
      ...(folder === 'tanstack' ? [] : BINDINGS),
    ]),
  ),
  ...DOM_LAYERS.map((folder, i) => forbidImports(`dom/${folder}/**`, aboveInDom(i), noLoop)),
  forbidImports('dom/parts/*', BINDINGS, noLoop, noOtherPart('^\\./(?!part$)')),
  forbidImports('dom/parts/*/*', BINDINGS, noLoop, noOtherPart('^\\.\\./(?!\\.\\./|part$)')),
]

const FIELD_STATE = '/^(value|valueAsNumber|valueAsDate|checked|selected|selectedIndex|files)$/'

/** The library never acts for the user or the app. */
const actsForNobody = {
  files: ['packages/{core,react,vue}/src/**'],
  rules: {
    'no-restricted-syntax': [
      'error',
      ...[
        // Vue's refs are written through `value` too, so its adapter marks each such line.
        `AssignmentExpression > MemberExpression.left[property.name=${FIELD_STATE}]`,
        `AssignmentExpression > MemberExpression.left[property.value=${FIELD_STATE}]`,
        `CallExpression[callee.property.name=/^(set|setAttribute|toggleAttribute)$/] > Literal[value=${FIELD_STATE}]`,
        `CallExpression[callee.property.name='assign'] > ObjectExpression > Property[key.name=${FIELD_STATE}]`,
        'CallExpression[callee.property.name=/^(dispatchEvent|click|blur|requestSubmit|setRangeText|execCommand)$/]',
      ].map((selector) => ({
        selector,
        message: "Never write a field, or dispatch an app's event.",
      })),
      // The build marks `new Set()` as free of side effects, and Next.js 16.2 extends that to the call.
      {
        selector:
          "ExpressionStatement > CallExpression[callee.object.type='NewExpression'][callee.property.name='forEach']",
        message: 'Use for...of: the minifier of Next.js drops `new Set(…).forEach(…)`.',
      },
    ],
  },
}

export default defineConfig(
  globalIgnores(['**/dist', '**/.next', '**/.cache', '**/test-results', '**/next-env.d.ts']),
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/essential'].map((config) => ({ ...config, files: ['**/*.vue'] })),
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      // Module augmentation is done with interfaces that only extend another.
      '@typescript-eslint/no-empty-object-type': [
        'error',
        { allowInterfaces: 'with-single-extends' },
      ],
    },
  },
  {
    // Jest 27 runs CommonJS as it is.
    files: ['packages/packaging/apps/jest/*'],
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  {
    files: ['**/*.tsx', 'packages/react/**/*.ts'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  importRules,
  actsForNobody,
)
