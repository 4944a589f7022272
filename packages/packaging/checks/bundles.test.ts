import { describe, expect, test } from 'vitest'
import { SIZE_LIMITS } from '../sizeLimits'
import { bundle } from './bundle'

const USUAL = '{ ResponsiveCollapse, useResponsiveCollapse, detailsToggleColumn, DetailsRow }'

function expectWithin(name: keyof typeof SIZE_LIMITS, bytes: number, entry = 'core') {
  // Not console.log, which some reporters hide for a test that passes.
  process.stdout.write(`${entry}, ${name}: ${bytes} of ${SIZE_LIMITS[name]} bytes gzipped\n`)
  expect(bytes).toBeLessThanOrEqual(SIZE_LIMITS[name])
}

test('the stylesheet is within its size limit, and is not shaken out', async () => {
  const { code, gzipped } = await bundle(`import '@responsive-collapse/core/styles.css'`)
  expect(code).toContain('--rc-')
  expectWithin('styles', gzipped)
})

describe.each(['react', 'vue'] as const)('%s', (framework) => {
  const take = (names: string, entry = '', options = {}) =>
    bundle(`export ${names} from '@responsive-collapse/${framework}${entry}'`, options)

  test('the feature, hook, toggle column and DetailsRow are within their size limit', async () => {
    expectWithin('usual', (await take(USUAL)).gzipped, framework)
  })

  test('with useContainerWidth they are within theirs, and nothing measures', async () => {
    const { gzipped, sources } = await take(
      USUAL.replace('useResponsiveCollapse', 'useContainerWidth'),
    )
    expectWithin('widthOnly', gzipped, framework)
    expect(sources).toContain('/dom/observeContainerWidth')
    expect(sources).not.toMatch(/\/dom\/(measure|parts)\//)
  })

  const extras = [
    'CollapseStyles',
    'createResponsiveCollapse',
    'describeHeaders',
    'DetailsFooterRow',
    'DetailsHeaderRow',
    'DetailsToggleAll',
    'FoldedCells',
    'getCollapseCss',
    'getMatchedDetailsCells',
    'observeContainerWidth',
    'toggleDetailsOnClick',
  ]
  test.each(framework === 'react' ? [...extras, 'useResponsiveRow'] : extras)(
    '%s shakes out when it is not used',
    async (name) => {
      const declaration = new RegExp(`(function|var) ${name}\\b`)
      expect((await take('*', '', { minify: false })).code).toMatch(declaration)
      expect((await take(USUAL, '', { minify: false })).code).not.toMatch(declaration)
    },
  )

  test('the feature alone is within its size limit, with no DOM code and no components', async () => {
    const { sources, gzipped } = await take('{ ResponsiveCollapse }')
    expectWithin('feature', gzipped, framework)
    expect(sources).toContain('/src/fit/')
    expect(sources).not.toContain('/src/dom/')
    expect(sources).not.toContain(`${framework}/src/`)
  })

  test.each(['', '/v9'])('the entry "%s" has warnings only in development', async (entry) => {
    const development = await take('*', entry, { mode: 'development' })
    const production = await take('*', entry)
    for (const text of ['console.', ' must be ', 'CollapseStyles needs', 'do not match']) {
      expect(development.code).toContain(text)
      expect(production.code).not.toContain(text)
    }
  })

  test('the bundle is ASCII, so that it runs on a page of any encoding', async () => {
    expect((await take('*')).code.match(/\P{ASCII}/gu)).toBeNull()
  })

  test("each major's entry holds its own binding and not the other's", async () => {
    const [v8, v9] = [await take('*'), await take('*', '/v9')]
    expect(v8.sources).toContain('/tanstack/v8/')
    expect(v8.sources).not.toMatch(/\/v9\b/)
    expect(v9.sources).toContain('/tanstack/v9/')
    expect(v9.sources).not.toMatch(/\/v8\b/)
  })
})
