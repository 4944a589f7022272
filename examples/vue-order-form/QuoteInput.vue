<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue'
import type { OrderLine } from '../shared/order/orderLines'
import { showFile } from '../shared/order/showFile'

const props = defineProps<{ line: OrderLine }>()
const emit = defineEmits<{ change: [quote: File | undefined] }>()

const input = useTemplateRef('input')
onMounted(() => showFile(input.value, props.line.quote))
</script>

<template>
  <input
    ref="input"
    type="file"
    :name="`${line.sku}.quote`"
    :aria-label="`Quote for ${line.product}`"
    @change="emit('change', input?.files?.[0])"
  />
</template>
