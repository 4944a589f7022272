// For development only: call it behind a `NODE_ENV` check, so that bundlers drop this file.
import { getRenderedColumns, warnOnce, type Model } from '@responsive-collapse/core/internal'
import { getCurrentInstance, nextTick, onMounted, onUpdated } from 'vue'

/** Whether a component's markup has a row of as many headers as the table has columns. */
function showsTable(root: Node | undefined, { table }: Model): boolean {
  const parent = root instanceof Element ? root : root?.parentElement
  const rows = [...(parent?.querySelectorAll('thead>tr,[role=row]') ?? [])]
  return rows.some((row) => row.children.length === getRenderedColumns(table).length)
}

/** A template unwraps refs, so `:ref="containerRef"` hands Vue `null` and the ref is never set. */
export function warnOfMissingContainer(
  getModel: () => Model | undefined,
  getContainer: () => unknown,
): void {
  const instance = getCurrentInstance()
  if (!instance) return

  async function check(): Promise<void> {
    await nextTick()
    const model = getModel()
    if (!model || getContainer() || model.table.options.containerWidth) return
    if (instance!.isUnmounted || !showsTable(instance!.proxy?.$el, model)) return
    warnOnce(
      model.table,
      'The table has no container, so nothing collapses. Write ref="containerRef" on the element ' +
        'around it, with no colon before ref.',
    )
  }
  onMounted(check)
  onUpdated(check)
}
