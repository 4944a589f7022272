export * from '@responsive-collapse/vue'
