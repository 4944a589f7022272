// Stand-ins, so that the bindings build without their hosts installed. They are not published: the
// built types import the real packages, and hosts/ checks them against those.

declare module 'material-react-table' {
  export type MRT_RowData = object
  export type MRT_TableOptions<TData> = { data: TData[] }
  export type MRT_TableInstance<TData> = { options: MRT_TableOptions<TData> }
  export const useMaterialReactTable: import('./types').MrtHost['useTable']
  export const MRT_TableBodyCell: import('./types').MrtHost['BodyCell']
  export const MRT_TableHeadCell: import('./types').MrtHost['HeadCell']
  export const MRT_TableDetailPanel: import('./types').MrtHost['DetailPanel']
}

declare module 'mantine-react-table' {
  export type MRT_RowData = object
  export type MRT_TableOptions<TData> = { data: TData[] }
  export type MRT_TableInstance<TData> = { options: MRT_TableOptions<TData> }
  export const useMantineReactTable: import('./types').MrtHost['useTable']
  export const MRT_TableBodyCell: import('./types').MrtHost['BodyCell']
  export const MRT_TableHeadCell: import('./types').MrtHost['HeadCell']
  export const MRT_TableDetailPanel: import('./types').MrtHost['DetailPanel']
}
