export * from '@responsive-collapse/core/v9'
