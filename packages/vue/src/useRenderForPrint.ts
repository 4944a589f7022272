import type { Model } from '@responsive-collapse/core/internal'
import { getCurrentInstance, onMounted, onUnmounted } from 'vue'

/** A script's `print()` lays out the pages before any microtask runs, Vue's scheduler included. */
export function useRenderForPrint(model: Model): void {
  const instance = getCurrentInstance()
  let unsubscribe: (() => void) | undefined
  onMounted(() => {
    unsubscribe = model.subscribe(() => {
      if (model.getInputs().isPrinting) instance?.update()
    })
  })
  onUnmounted(() => unsubscribe?.())
}
