import {
  describeHeaders,
  getModel,
  getToggleGlyph,
  headerButtonStyle,
  headerEntryStyle,
  headerListStyle,
  hiddenStyle,
  panelStyle,
  summaryGlyphStyle,
  summaryStyle,
  type HeaderEntry,
} from '@responsive-collapse/core/internal'
import { FlexRender } from '@tanstack/vue-table'
import {
  defineComponent,
  h,
  onMounted,
  onUpdated,
  shallowRef,
  type HTMLAttributes,
  type PropType,
  type SlotsType,
  type TdHTMLAttributes,
  type VNode,
} from 'vue'
import { defineSectionRow } from './defineSectionRow'
import { renderLabelReader } from './LabelReader'
import { look } from './look'
import { tableRowProps } from './props'
import { renderSpanningRow } from './renderSpanningRow'
import { useRenderForPrint } from './useRenderAtOnce'

const Entry = /* @__PURE__ */ defineComponent({
  name: 'DetailsHeader',
  props: { entry: { type: Object as PropType<HeaderEntry>, required: true }, unstyled: Boolean },
  setup(props, { slots }) {
    const box = shallowRef<HTMLElement>()
    // Many apps sort by a click on the header cell, which a collapsed column does not have.
    const hasOwnButton = shallowRef(!!slots.default || !props.entry.isPlain)
    function findOwnButton(): void {
      hasOwnButton.value = !!box.value?.querySelector('button:not([data-details-action])')
    }
    onMounted(findOwnButton)
    onUpdated(findOwnButton)

    return () => {
      const { header, label, isPlain, sort, clearFilter } = props.entry
      const { id, columnDef } = header.column
      const button = { type: 'button', style: look(props.unstyled, headerButtonStyle) }
      const isLabelInButton = isPlain && !slots.default
      return h(
        'div',
        {
          ref: box,
          role: 'group',
          'aria-label': label,
          'data-details-header': id,
          style: look(props.unstyled, headerEntryStyle),
        },
        [
          slots.default?.({ header }) ??
            (isPlain
              ? !sort && label
              : h(FlexRender, { render: columnDef.header, props: header.getContext() })),
          sort &&
            !hasOwnButton.value &&
            h(
              'button',
              {
                ...button,
                'data-details-action': 'sort',
                'aria-label': sort.name,
                onClick: sort.onClick,
              },
              isLabelInButton ? `${label} ${sort.glyph}` : sort.glyph,
            ),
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
  props: tableRowProps,
  slots: Object as SlotsType<{
    default?: (props: { header: unknown }) => VNode[]
  }>,
  setup(props, { slots }) {
    const model = getModel(props.table)
    const isOpen = shallowRef(false)
    useRenderForPrint(model)

    return () => {
      const { unstyled } = props
      const { isPrinting } = model.getLayout()
      const { summary, isActive, entries } = describeHeaders(model, !!slots.default)
      if (!entries.length && !isActive) return null

      const listId = `${model.getIdPrefix()}_headers`
      // Paper needs to say how its rows were chosen, and has no use for controls.
      const isListShown = isOpen.value && !isPrinting
      const attributes = {
        'data-details-header-row': '',
        'data-active': isActive ? '' : undefined,
        style: isPrinting && !isActive ? hiddenStyle : undefined,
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
              style: look(unstyled, { ...summaryStyle, fontWeight: isActive ? 600 : 400 }),
              onClick: () => (isOpen.value = !isOpen.value),
            },
            [
              h(
                'span',
                {
                  'aria-hidden': true,
                  style: isPrinting ? hiddenStyle : look(unstyled, summaryGlyphStyle),
                },
                getToggleGlyph(isOpen.value),
              ),
              h('span', { 'aria-live': 'polite' }, summary),
            ],
          ),
          // Mounted while closed too, so that its fields keep their text and stay in a form.
          h(
            'div',
            {
              id: listId,
              hidden: !isListShown,
              style: isListShown ? look(unstyled, headerListStyle) : hiddenStyle,
            },
            entries.map((entry) =>
              h(Entry, { key: entry.header.id, entry, unstyled }, { default: slots.default }),
            ),
          ),
          ...renderLabelReader(model),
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
) as unknown as WithHeadersOfTable
