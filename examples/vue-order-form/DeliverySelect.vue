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
</script>

<template>
  <!-- Reka keeps the choice, and puts it in the form under `name`. -->
  <SelectRoot v-slot="{ modelValue }" :name="`${line.sku}.delivery`" :default-value="DELIVERIES[0]">
    <SelectTrigger class="input order-select" :aria-label="`Delivery of ${line.product}`">
      <SelectValue>{{ modelValue }}</SelectValue>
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
