export * from '@responsive-collapse/core'
