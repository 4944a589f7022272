import type { ResponsiveCollapseRow } from '@responsive-collapse/core/internal'
import type { PropType, TdHTMLAttributes } from 'vue'

export const rowProps = {
  row: { type: Object as PropType<ResponsiveCollapseRow<unknown>>, required: true },
  /** Leaves out the default look, so that your classes decide it. */
  unstyled: Boolean,
} as const

/** What every row of ours takes. */
export const spanningProps = {
  /** `'div'` for a table made of `div`s. */
  as: { type: String as PropType<'tr' | 'div'>, default: 'tr' },
  /** Attributes for the one cell, which spans all columns. */
  cellProps: Object as PropType<TdHTMLAttributes>,
} as const

const tableProps = {
  table: { type: Object, required: true },
  /** Leaves out the default look, so that your classes decide it. */
  unstyled: Boolean,
} as const

// Not a spread: bundlers would keep that, and with it a component that the app does not use.
export const tableRowProps = /* @__PURE__ */ Object.assign({}, tableProps, spanningProps)

export const headerRowProps = /* @__PURE__ */ Object.assign({}, tableRowProps, {
  /** Says nothing of filters and offers to clear none, for an app that shows them elsewhere. */
  hideFilters: Boolean,
})

/** What `DetailsRow` passes on to its list. */
const listProps = {
  /** Shown in place of values that are `null`, `undefined` or `''`. There is a slot for it too. */
  placeholder: String,
  /** Leaves out values that are `null`, `undefined` or `''`. */
  hideEmpty: Boolean,
  /** Starts each label with the labels of its column's groups. */
  showGroupLabels: Boolean,
} as const

export const rowListProps = /* @__PURE__ */ Object.assign({}, rowProps, listProps)

export const detailsRowProps = /* @__PURE__ */ Object.assign({}, rowListProps, spanningProps)
