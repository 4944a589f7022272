import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import vue from 'eslint-plugin-vue'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

/** Keeps the core's imports pointing one way: dom → view and feature → model → fit. */
const forbidImports = (folder, group) => ({
  files: [`packages/core/src/${folder}/**`],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group }] }] },
})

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
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  {
    files: ['**/*.tsx', 'packages/react/**/*.ts'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  forbidImports('fit', ['../*', '@tanstack/*']),
  forbidImports('model', ['**/dom/**', '**/feature/**', '**/view/**', '@tanstack/*']),
  forbidImports('feature', ['**/dom/**', '**/view/**']),
  forbidImports('view', ['**/dom/**', '**/feature/**', '@tanstack/*']),
  forbidImports('dom', ['**/v8/*', '**/v9/*', '@tanstack/*']),
)
