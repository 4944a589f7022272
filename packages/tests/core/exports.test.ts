import * as core from '@responsive-collapse/core'
import * as react from '@responsive-collapse/react'
import * as vue from '@responsive-collapse/vue'
import { expect, test } from 'vitest'
import { version } from '#version'

// What is released stays: add to these lists, and never take from them.
const CORE = [
  ...(version === 8
    ? ['ResponsiveCollapse', 'createResponsiveCollapse']
    : ['responsiveCollapseFeature']),
  'createDetailsToggleColumn',
  'detailsStyles',
  'explainFit',
  'getCollapseStyles',
  'getDetailsEntries',
  'getDetailsRenderer',
  'getDetailsState',
  'getDetailsToggleHeader',
  'getMatchedDetailsCells',
  'getNativeToggleProps',
  'observeContainer',
  'observeContainerWidth',
  'toggleDetailsOnClick',
]
const ADAPTER = [
  ...CORE,
  'CollapseStyles',
  'DetailsCell',
  'DetailsFooterRow',
  'DetailsHeaderRow',
  'DetailsList',
  'DetailsPanel',
  'DetailsRow',
  'DetailsToggle',
  'DetailsToggleAll',
  'detailsToggleColumn',
  'FoldedCells',
  'useContainerWidth',
  'useResponsiveCollapse',
]

test.each([
  ['core', core, CORE],
  ['react', react, [...ADAPTER, 'useResponsiveRow']],
  ['vue', vue, ADAPTER],
])('the entry of %s exports what it promises, and no more', (_, entry, names) =>
  expect(Object.keys(entry).sort()).toEqual(names.toSorted()),
)
