<!-- Rendered beside the table and not in a cell, so its draft outlasts any move of a column. -->
<script setup lang="ts">
import {
  DialogClose,
  DialogContent,
  DialogDescription,
  DialogOverlay,
  DialogPortal,
  DialogRoot,
  DialogTitle,
} from 'reka-ui'
import { shallowRef } from 'vue'
import { focusAddressButton } from '../shared/order/addressButton'
import type { OrderLine } from '../shared/order/orderLines'

const props = defineProps<{ line: OrderLine }>()
const emit = defineEmits<{ save: [sku: string, change: { address: string }]; close: [] }>()

const draft = shallowRef(props.line.address)
</script>

<template>
  <DialogRoot open @update:open="emit('close')">
    <DialogPortal>
      <DialogOverlay class="order-backdrop" />
      <DialogContent class="card order-dialog" @close-auto-focus="focusAddressButton(line.sku)">
        <DialogTitle>Ship {{ line.product }} to</DialogTitle>
        <DialogDescription class="muted">Other lines keep their address.</DialogDescription>
        <textarea v-model="draft" class="input" aria-label="Address" rows="3" />
        <footer>
          <DialogClose class="button">Cancel</DialogClose>
          <DialogClose
            class="button order-primary"
            :disabled="!draft.trim()"
            @click="emit('save', line.sku, { address: draft.trim() })"
          >
            Save
          </DialogClose>
        </footer>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>
