export * from '@responsive-collapse/vue/v9'
