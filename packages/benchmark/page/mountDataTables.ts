import 'datatables.net-dt/css/dataTables.dataTables.css'
import DataTable from 'datatables.net-responsive-dt'
import 'datatables.net-responsive-dt/css/responsive.dataTables.css'
import type { Mount } from './types'

export const mount: Mount = (stage, { fields, data, pageSize, wrappingSet }) => {
  const element = stage.appendChild(document.createElement('table'))
  if (!wrappingSet) element.className = 'nowrap'
  element.style.width = '100%'
  const table = new DataTable(element, {
    responsive: true,
    data,
    columns: fields.map(({ id, title, priority }) => ({
      data: id,
      title,
      type: 'string',
      responsivePriority: priority,
    })),
    pageLength: pageSize,
    // The other contenders have no controls and do not sort or search, so this one is spared too.
    ordering: false,
    searching: false,
    layout: { topStart: null, topEnd: null, bottomStart: null, bottomEnd: null },
  })
  return {
    nextPage: () => void table.page('next').draw('page'),
    selectors: { toggle: 'td.dtr-control', details: 'tr.child' },
  }
}
