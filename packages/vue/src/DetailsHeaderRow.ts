import {
  closedSummaryStyle,
  describeHeaders,
  describePendingHeaders,
  getChevronStyle,
  getHeaderRowStyle,
  getModel,
  getToggleGlyph,
  headerButtonStyle,
  headerEntryStyle,
  headerListStyle,
  hiddenAttributes,
  hiddenStyle,
  panelStyle,
  noteHeaderRow,
  readHeaderList,
  sortGlyphStyle,
  summaryStyle,
  watchHeaderList,
  type HeaderEntry,
} from '@responsive-collapse/core/internal'
import { FlexRender } from '@tanstack/vue-table'
import {
  defineComponent,
  h,
  onMounted,
  onUpdated,
  shallowRef,
  watchPostEffect,
  type HTMLAttributes,
  type PropType,
  type SlotsType,
  type TdHTMLAttributes,
  type VNode,
} from 'vue'
import { defineSectionRow } from './defineSectionRow'
import { look } from './look'
import { headerRowProps } from './props'
import { renderSpanningRow } from './renderSpanningRow'
import { useRenderForPrint } from './useRenderAtOnce'

const Entry = /* @__PURE__ */ defineComponent({
  name: 'DetailsHeader',
  props: { entry: { type: Object as PropType<HeaderEntry>, required: true }, unstyled: Boolean },
  setup(props, { slots }) {
    return () => {
      const { header, label, showsOwn, showsLabel, isEmpty, sort, clearFilter } = props.entry
      const { id, columnDef } = header.column
      const button = { type: 'button', style: look(props.unstyled, headerButtonStyle) }
      return h(
        'div',
        {
          role: 'group',
          'aria-label': label,
          'data-details-header': id,
          style: isEmpty ? hiddenStyle : look(props.unstyled, headerEntryStyle),
        },
        [
          showsLabel && h('span', { 'data-details-name': '' }, label),
          sort &&
            h(
              'button',
              {
                ...button,
                'data-details-action': 'sort',
                'aria-label': sort.name,
                onClick: sort.onClick,
              },
              [label, h('span', { style: look(props.unstyled, sortGlyphStyle) }, sort.glyph)],
            ),
          showsOwn &&
            (slots.default?.({ header }) ??
              h(FlexRender, { render: columnDef.header, props: header.getContext() })),
          clearFilter &&
            h(
              'button',
              { ...button, 'data-details-action': 'clear', onClick: clearFilter.onClick },
              clearFilter.text,
            ),
        ],
      )
    }
  },
})

/** The component's type, whose slot gets a header of the table that it is given. */
type WithHeadersOfTable = new <THeader>(
  props: {
    table: { getDetailsHeaders: () => THeader[] } | null | undefined
    as?: 'tr' | 'div'
    cellProps?: TdHTMLAttributes
    hideFilters?: boolean
    unstyled?: boolean
  } & HTMLAttributes,
) => {
  $props: typeof props
  $slots: {
    /** Renders each collapsed column's header, as your header cells do. */
    default?: (props: { header: THeader }) => VNode[]
  }
}

const HeaderRow = /* @__PURE__ */ defineComponent({
  name: 'DetailsHeaderRow',
  props: headerRowProps,
  slots: Object as SlotsType<{
    default?: (props: { header: unknown }) => VNode[]
  }>,
  setup(props, { slots }) {
    const model = getModel(props.table)
    noteHeaderRow(model)
    const isOpen = shallowRef(false)
    const list = shallowRef<HTMLElement>()
    const reading = shallowRef<string>()
    // eslint-disable-next-line no-restricted-syntax -- a ref
    const readList = (): void => void (reading.value = readHeaderList(list.value))
    onMounted(readList)
    onUpdated(readList)
    watchPostEffect((onCleanup) => {
      if (list.value) onCleanup(watchHeaderList(list.value, reading.value, readList))
    })
    useRenderForPrint(model)

    return () => {
      const { hideFilters, unstyled } = props
      const pending = describePendingHeaders(model, hideFilters)
      if (pending)
        return props.as === 'div' ? null : h('tr', { key: 'pending', ...pending }, h('td'))

      const { isPrinting } = model.getLayout()
      const { summary, isActive, isEmpty, entries } = describeHeaders(model, {
        hasOwnMarkup: !!slots.default,
        hideFilters,
        isOpen: isOpen.value,
        reading: reading.value,
      })
      if (!entries.length && !isActive) return null

      const listId = `${model.getIdPrefix()}_headers`
      // In print, the row only says how the table is sorted and filtered.
      const isListShown = isOpen.value && !isPrinting
      const attributes = {
        'data-details-header-row': '',
        'data-active': isActive ? '' : undefined,
        style: look(unstyled, getHeaderRowStyle(model)),
        ...((isEmpty || (isPrinting && !isActive)) && hiddenAttributes),
      }
      return renderSpanningRow(model, props, attributes, [
        h('div', { style: [panelStyle, { overflowX: 'visible' }] }, [
          h(
            'button',
            {
              type: 'button',
              'data-details-summary': '',
              'aria-expanded': isOpen.value,
              'aria-controls': listId,
              style: look(unstyled, summaryStyle),
              // eslint-disable-next-line no-restricted-syntax -- a ref
              onClick: () => (isOpen.value = !isOpen.value),
            },
            [
              h(
                'span',
                {
                  'aria-hidden': true,
                  style: isPrinting ? hiddenStyle : look(unstyled, getChevronStyle(isOpen.value)),
                },
                unstyled ? getToggleGlyph(isOpen.value) : undefined,
              ),
              h(
                'span',
                {
                  'aria-live': 'polite',
                  style: look(unstyled || isOpen.value || isPrinting, closedSummaryStyle),
                },
                summary,
              ),
            ],
          ),
          // Mounted while closed too, so that its fields keep their text and stay in a form.
          h(
            'div',
            {
              ref: list,
              id: listId,
              hidden: !isListShown,
              style: isListShown ? look(unstyled, headerListStyle) : hiddenStyle,
            },
            entries.map((entry) =>
              h(Entry, { key: entry.header.id, entry, unstyled }, { default: slots.default }),
            ),
          ),
        ]),
      ])
    }
  },
})

/**
 * Goes last in `thead`. It says in one line how collapsed columns sort and filter the table, and
 * opens to their headers. It is absent while no column that could do either is collapsed.
 */
export const DetailsHeaderRow = /* @__PURE__ */ defineSectionRow(
  'thead',
  HeaderRow,
  headerRowProps,
) as unknown as WithHeadersOfTable
