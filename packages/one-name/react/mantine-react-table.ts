export * from '@responsive-collapse/react/mantine-react-table'
