import { TabulatorFull } from 'tabulator-tables'
import 'tabulator-tables/dist/css/tabulator.css'
import type { Mount } from './types'

export const mount: Mount = async (stage, { fields, data, pageSize, isVirtual }) => {
  const table = new TabulatorFull(stage.appendChild(document.createElement('div')), {
    data,
    layout: 'fitDataFill',
    responsiveLayout: 'collapse',
    responsiveLayoutCollapseStartOpen: false,
    // Its virtual renderer needs a height to leave rows out.
    ...(isVirtual ? { height: window.innerHeight } : { renderVertical: 'basic' }),
    pagination: true,
    paginationSize: pageSize,
    columnDefaults: { headerSort: false, resizable: false },
    columns: [
      { title: '', formatter: 'responsiveCollapse', width: 32, minWidth: 32, responsive: 0 },
      // 0 never collapses, and higher numbers go first.
      ...fields.map(({ id, title, priority }) => ({ field: id, title, responsive: priority - 1 })),
    ],
  })
  await new Promise<void>((resolve) => table.on('tableBuilt', resolve))
  return {
    nextPage: () => table.nextPage(),
    selectors: {
      header: '.tabulator-col',
      row: '.tabulator-row',
      toggle: '.tabulator-responsive-collapse-toggle',
      details: '.tabulator-responsive-collapse',
    },
  }
}
