import { getCurrentInstance, inject, ssrContextKey } from 'vue'

/** Whether the component being set up is rendering on a server, or hydrating what one rendered. */
export function useIsServerRendered(): boolean {
  const instance = getCurrentInstance()
  return !!instance && !!(instance.vnode.el ?? inject(ssrContextKey, null))
}
