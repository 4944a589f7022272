import type { Model } from '@responsive-collapse/core/internal'
import { getCurrentInstance, onMounted, onUnmounted } from 'vue'

/** Renders the component ahead of Vue's scheduler, on those changes of layout where `isUrgent`. */
export function useRenderAtOnce(model: Model, isUrgent: () => boolean): void {
  const instance = getCurrentInstance()
  let unsubscribe: (() => void) | undefined
  onMounted(() => {
    unsubscribe = model.subscribe(() => {
      if (isUrgent()) instance?.update()
    })
  })
  onUnmounted(() => unsubscribe?.())
}

/** A script's `print()` lays out the pages before any microtask runs, Vue's scheduler included. */
export const useRenderForPrint = (model: Model): void =>
  useRenderAtOnce(model, () => !!model.getInputs().isPrinting)
