export * from '@responsive-collapse/react/material-react-table'
