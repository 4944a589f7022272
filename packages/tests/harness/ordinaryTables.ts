// Draws tables as ordinary apps write them, over the countries.
import fc from 'fast-check'

const PICTURE = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="64" height="40"><rect width="64" height="40"/></svg>',
)}`

/** What each kind of element is given when nothing squeezes it. */
export const NATURAL_WIDTHS = { '.avatar': 32, '.picture': 64, '.field': 110 }

const CSS = `
  * { box-sizing: border-box } body { font: 14px/20px Arial, sans-serif }
  [data-container] { overflow-x: auto }
  .line { display: flex; gap: 8px; align-items: center }
  .cut { overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
  .badge { display: inline-block; padding: 0 8px; border: 1px solid; white-space: nowrap }
  .avatar { width: 32px; height: 32px; background: gray }
  .picture { max-width: 100% } .field { width: 110px; max-width: 100% }
  .inner { padding: 6px 10px; color: teal; font-size: 13px }`

const WORDS = ['capital', 'region', 'subregion', 'officialName', 'languages', 'currencies']
const FIGURES = {
  area: ({ area = 0 }) => `${area.toLocaleString('en')} km²`,
  amount: ({ area = 0 }) => `USD ${Math.round(area / 40).toLocaleString('en')}`,
  date: ({ name }) => `${name.length + 1} ${['May', 'September'][name.length % 2]} 2024`,
}
export const FIGURE_IDS = Object.keys(FIGURES)

const CELLS = {
  text: (_, text) => text,
  link: (make, text) => make('a', '', { href: '#' }, text),
  inner: (make, text) => make('div', 'inner', {}, text),
  badge: (make, text) => make('span', 'badge', {}, text),
  ellipsis: (make, text) => make('div', 'cut', {}, text),
  avatar: (make, text) =>
    make('div', 'line', {}, make('div', 'avatar'), make('span', '', {}, text)),
  field: (make, text) => make('input', 'field', { defaultValue: text }),
  picture: (make) => make('img', 'picture', { src: PICTURE, width: 64, height: 40, alt: '' }),
}
const kindOf = (...kinds) => fc.constantFrom(...kinds)
const rarely = fc.nat(3).map((n) => !n)

const column = fc.oneof(
  {
    weight: 2,
    arbitrary: fc.record({ id: kindOf(...WORDS), kind: kindOf(...Object.keys(CELLS)) }),
  },
  fc.record({ id: kindOf(...FIGURE_IDS), kind: kindOf('text', 'link', 'inner', 'badge') }),
)

export const ordinaryTable = fc.record({
  width: fc.oneof(fc.integer({ min: 328, max: 430 }), fc.integer({ min: 430, max: 1380 })),
  page: fc.nat(23),
  nameKind: kindOf('text', 'link', 'inner', 'ellipsis', 'avatar'),
  columns: fc.uniqueArray(column, { minLength: 2, maxLength: 7, selector: ({ id }) => id }),
  hasPriority: fc.boolean(),
  hasCheckboxes: fc.boolean(),
  isFixed: fc.boolean(),
  isNowrap: fc.boolean(),
  isSized: rarely,
  isSticky: rarely,
  isGrouped: rarely,
  isRtl: rarely,
})

function toCss({ isFixed, isNowrap, isSized, isSticky, isRtl, hasCheckboxes }) {
  const sticky = `:is([data-id=select], [data-id=name]) { position: sticky; inset-inline-start: 0 }
    table [data-id=select] { width: 48px; min-width: 48px }
    table [data-id=name] { inset-inline-start: ${hasCheckboxes ? 48 : 0}px }`
  return [
    CSS,
    isFixed && 'table { table-layout: fixed }',
    isNowrap && 'th, td { white-space: nowrap }',
    isSized &&
      'th:not([colspan]:not([colspan="1"])) { width: 150px } table :is([data-id=select], [data-id=detailsToggle]) { width: 40px !important }',
    isSticky && sticky,
    isRtl && 'main { direction: rtl }',
  ]
    .filter(Boolean)
    .join('\n')
}

/** The options with which `mount` renders a drawn table. */
export function toOptions(ui, plan, countries) {
  const make = (tag, name, props, ...children) =>
    ui.h(tag, { [ui.classProp]: name, ...props }, ...children)
  const toColumn = ({ id, kind }) => ({
    id,
    header: id,
    accessorFn: FIGURES[id] ?? ((country) => country[id] ?? ''),
    cell: ({ getValue }) => CELLS[kind](make, getValue()),
  })
  const name = {
    ...toColumn({ id: 'name', kind: plan.nameKind }),
    responsivePriority: plan.hasPriority ? 1 : undefined,
  }
  const select = { id: 'select', cell: () => make('input', '', { type: 'checkbox' }) }
  const others = plan.columns.map(toColumn)
  return {
    width: plan.width,
    css: toCss(plan),
    data: countries,
    initialState: { pagination: { pageIndex: plan.page, pageSize: 10 } },
    columns: [
      ...(plan.hasCheckboxes ? [select] : []),
      name,
      ...(plan.isGrouped ? [{ id: 'facts', header: 'Facts', columns: others }] : others),
    ],
  }
}
