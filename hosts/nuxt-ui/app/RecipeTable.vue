<script setup lang="ts">
import { withResponsiveCollapse } from '@responsive-collapse/vue/nuxt-ui'
import { resolveComponent } from 'vue'
import { people } from '../../shared/people'

const UTable = withResponsiveCollapse(resolveComponent('UTable'))
</script>

<template>
  <UTable :data="people" />
</template>
