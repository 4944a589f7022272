<script setup lang="ts">
import {
  SelectContent,
  SelectItem,
  SelectItemText,
  SelectPortal,
  SelectRoot,
  SelectTrigger,
  SelectValue,
  SelectViewport,
} from 'reka-ui'
import { DELIVERIES, type OrderLine } from '../shared/order/orderLines'

defineProps<{ line: OrderLine }>()
const emit = defineEmits<{ change: [delivery: string] }>()
</script>

<template>
  <!-- Reka puts the choice in the form under `name`. -->
  <SelectRoot
    :name="`${line.sku}.delivery`"
    :model-value="line.delivery"
    @update:model-value="emit('change', $event)"
  >
    <SelectTrigger class="input order-select" :aria-label="`Delivery of ${line.product}`">
      <SelectValue>{{ line.delivery }}</SelectValue>
    </SelectTrigger>
    <SelectPortal>
      <SelectContent class="card order-options" position="popper" :side-offset="4">
        <SelectViewport>
          <SelectItem v-for="delivery in DELIVERIES" :key="delivery" :value="delivery">
            <SelectItemText>{{ delivery }}</SelectItemText>
          </SelectItem>
        </SelectViewport>
      </SelectContent>
    </SelectPortal>
  </SelectRoot>
</template>
