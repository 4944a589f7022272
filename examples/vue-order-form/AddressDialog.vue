<script setup lang="ts">
import {
  DialogClose,
  DialogContent,
  DialogDescription,
  DialogOverlay,
  DialogPortal,
  DialogRoot,
  DialogTitle,
  DialogTrigger,
} from 'reka-ui'
import { shallowRef } from 'vue'
import { DEFAULT_ADDRESS, type OrderLine } from '../shared/order/orderLines'

defineProps<{ line: OrderLine }>()

// The address and its draft are this cell's own state. A hidden field puts the address in the form.
const address = shallowRef(DEFAULT_ADDRESS)
const draft = shallowRef('')
</script>

<template>
  <DialogRoot @update:open="(isOpen) => isOpen && (draft = address)">
    <input type="hidden" :name="`${line.sku}.address`" :value="address" />
    <DialogTrigger class="button order-address" :aria-label="`Ship ${line.product} to ${address}`">
      {{ address }}
    </DialogTrigger>
    <DialogPortal>
      <DialogOverlay class="order-backdrop" />
      <DialogContent class="card order-dialog">
        <DialogTitle>Ship {{ line.product }} to</DialogTitle>
        <DialogDescription class="muted">Other lines keep their address.</DialogDescription>
        <textarea v-model="draft" class="input" aria-label="Address" rows="3" />
        <footer>
          <DialogClose class="button">Cancel</DialogClose>
          <DialogClose
            class="button order-primary"
            :disabled="!draft.trim()"
            @click="address = draft.trim()"
          >
            Save
          </DialogClose>
        </footer>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>
