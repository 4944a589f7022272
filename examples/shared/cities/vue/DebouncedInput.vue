<script setup lang="ts">
import { onMounted, onUnmounted, useTemplateRef, watch } from 'vue'
import { debounceInput, type DebouncedField } from '../debounceInput'

const props = defineProps<{ value: string }>()
const emit = defineEmits<{ change: [value: string] }>()

const input = useTemplateRef('input')
let field: DebouncedField | undefined
onMounted(() => {
  field = debounceInput(input.value!, (text) => emit('change', text))
  field.show(props.value)
})
watch(
  () => props.value,
  (value) => field?.show(value),
)
onUnmounted(() => field?.stop())
</script>

<template>
  <input ref="input" class="input" autocomplete="off" />
</template>
