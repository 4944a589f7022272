import type { ResponsiveCollapseRow } from '@responsive-collapse/core/internal'
import type { PropType } from 'vue'

export const rowProps = {
  row: { type: Object as PropType<ResponsiveCollapseRow<unknown>>, required: true },
  /** Leaves out the default look, so that your classes decide it. */
  unstyled: Boolean,
} as const

/** What `DetailsRow` passes on to its list. */
export const listProps = {
  /** Shown in place of values that are `null`, `undefined` or `''`. There is a slot for it too. */
  placeholder: String,
  /** Leaves out values that are `null`, `undefined` or `''`. */
  hideEmpty: Boolean,
  /** Starts each label with the labels of its column's groups. */
  showGroupLabels: Boolean,
} as const
