export * from '@responsive-collapse/react'
