// Parts know nothing of frameworks, so one adapter serves.
import { createElement as h } from 'react'
import { expect, test } from 'vitest'
import { PARTS } from '../../core/src/dom/observeContainer'
import { cleanUp, problems } from '../harness/lifecycle'
import { renderCell } from '../harness/markup'
import { box, mountPeople } from '../harness/people'
import { react } from '../harness/react'
import { makeData } from '../harness/tableF'
import { enterText } from '../harness/widgets'

const mount = (options) =>
  mountPeople(react, { width: 330, mayScroll: true, data: makeData(3), ...options })
const withField = (city, props) => ({
  columns: {
    city: { cell: ({ table }) => h('input', { name: 'city', ...props?.(table) }), ...city },
  },
})
const ALL_OPEN = { initialState: { detailsExpanded: true } }
const IN_FORM = { html: '<form data-mount></form>' }

/** For each part, whether its behaviour is there. */
const BEHAVIOURS = {
  async failSafe() {
    const renderRow = (row) =>
      h(
        'tr',
        { key: row.id },
        row.getAllCells().map((cell) => renderCell(react, cell)),
      )
    const body = (table) => h('tbody', null, table.getRowModel().rows.map(renderRow))
    const view = await mount({ toggle: false, parts: { body } })
    problems.splice(0)
    return view.all('th').length === 4
  },
  async cellsInUse() {
    const view = await mount({ width: 900, ...withField() })
    enterText(view.one('input'), 'Oslo?')
    await view.resize(330)
    return view.shown().includes('city')
  },
  formFields: async () => (await mount({ ...IN_FORM, ...withField() })).all('input').length === 3,
  async controls() {
    const columns = [
      { accessorKey: 'name' },
      { accessorKey: 'email' },
      { id: 'menu', cell: () => h('button', null, '…') },
    ]
    return (await mount({ width: 180, columns })).shown().includes('menu')
  },
  async titleColumn() {
    const who = { id: 'who', cell: ({ row }) => row.original.name }
    const view = await mount({ width: 150, columns: [who, { accessorKey: 'email' }] })
    return view.shown().includes('who') && !view.shown().includes('email')
  },
  async toggleNames() {
    const view = await mount({ columns: { name: { cell: () => 'Somebody' } } })
    return view.toggles()[0].ariaLabel === 'Details for Somebody'
  },
  async labels() {
    const view = await mount({ columns: { city: { header: () => h('b', null, 'Town') } } })
    return view.table.getColumn('city').getDetailsLabel() === 'Town'
  },
  async fallbacks() {
    const view = await mount({ columns: { city: { collapseInto: 'name' } } })
    problems.splice(0)
    return view.toggles().length === 3
  },
  async invalidFields() {
    const field = withField({ keepMounted: true }, (table) => ({
      'aria-invalid': table.options.meta,
    }))
    const view = await mount({ ...IN_FORM, ...field, meta: false })
    view.host.onsubmit = () => false
    view.host.requestSubmit()
    await view.update({ meta: true })
    return view.openRows().length === 1
  },
  async stripes() {
    const view = await mount({ ...ALL_OPEN, css: 'tr:nth-child(odd) { background: #eee }' })
    return view.one('[data-row="1"]').matches(':nth-child(even)')
  },
  scrolling: async () => !!(await mount({ width: 40 })).one('[data-scrollable]'),
  async detailsLook() {
    const view = await mount({ ...ALL_OPEN, css: 'td { padding: 0 } td[data-id] { padding: 9px }' })
    return getComputedStyle(view.one('[data-details-row] > td')).paddingTop === '9px'
  },
  async openRows() {
    const cut = { overflow: 'hidden', textOverflow: 'ellipsis' }
    const cell = ({ getValue }) =>
      h('div', { style: cut }, `${getValue()} of the north and the south`)
    const view = await mount({ width: 200, columns: { name: { cell } }, ...ALL_OPEN })
    const name = view.one('td[data-id=name] div')
    return name.scrollWidth <= name.clientWidth
  },
  async wideDetails() {
    const view = await mount({ ...ALL_OPEN, columns: { city: { cell: () => box(react, 500) } } })
    return getComputedStyle(view.one('[data-details-panel]')).overflowX === 'auto'
  },
  async movedRows() {
    const rowProps = () => ({ style: { transform: 'translateY(5px)' } })
    return !!(await mount({ ...ALL_OPEN, parts: { rowProps } })).one('[data-details-row]').style
      .transform
  },
  async rowsInSight() {
    const view = await mount({
      ...ALL_OPEN,
      width: 365,
      css: '[data-container] { height: 40px; overflow: hidden auto }',
    })
    await view.step(() => view.one('[data-container]').scrollTo(0, 80))
    const readTop = () => view.one('[data-row="1"]').getBoundingClientRect().top
    const top = readTop()
    await view.resize(250)
    // Firefox scrolls by whole pixels.
    return Math.abs(readTop() - top) < 1
  },
  async followFocus() {
    const view = await mount({
      width: 900,
      ...withField({}, () => ({ type: 'button', value: 'Open the map of it' })),
    })
    view.one('input').focus()
    await view.resize(330)
    return document.activeElement.name === 'city'
  },
  async print() {
    const view = await mount()
    dispatchEvent(new Event('beforeprint'))
    const count = view.openRows().length
    await view.step(() => dispatchEvent(new Event('afterprint')))
    return count === 3
  },
}

async function findMissing() {
  const missing = []
  for (const [name, isThere] of Object.entries(BEHAVIOURS)) {
    if (!(await isThere())) missing.push(name)
    await cleanUp()
  }
  return missing
}

test('every part has a behaviour here, and with all of them none is missing', async () => {
  expect([PARTS.map(({ name }) => name), await findMissing()]).toEqual([
    Object.keys(BEHAVIOURS),
    [],
  ])
})

test.each(Object.keys(BEHAVIOURS))(
  'without the part %s, only its own behaviour goes',
  async (name) => {
    const index = PARTS.findIndex((part) => part.name === name)
    const [part] = PARTS.splice(index, 1)
    try {
      expect(await findMissing()).toEqual([name])
    } finally {
      PARTS.splice(index, 0, part)
    }
  },
)
