export * from '@responsive-collapse/react/v9'
