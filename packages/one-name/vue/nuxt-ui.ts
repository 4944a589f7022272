export * from '@responsive-collapse/vue/nuxt-ui'
