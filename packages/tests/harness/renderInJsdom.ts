import * as reactLibrary from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import * as vueLibrary from '@testing-library/vue'
import { createElement, StrictMode } from 'react'
import { nextTick } from 'vue'
import { defineTable, inspect } from './defineTable'
import { onCleanUp } from './lifecycle'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

/** Runs a change, and waits for both frameworks and for TanStack's queued resets. */
export async function act(change = () => {}) {
  await reactLibrary.act(async () => void (await change()))
  await nextTick()
  await nextTick()
}

export async function render(ui, options) {
  const handle = defineTable(ui, options)
  const library = ui.name === 'React' ? reactLibrary : vueLibrary
  const { container } =
    ui.name === 'React'
      ? library.render(createElement(handle.component), { wrapper: StrictMode })
      : library.render(handle.component)
  onCleanUp(library.cleanup)
  await act()

  const user = userEvent.setup({ delay: null })
  const view = inspect(container)
  const click = (element) => user.click(element).then(() => act())
  return {
    ...view,
    handle,
    get table() {
      return handle.table
    },
    click,
    open: (index = 0) => click(view.toggles()[index]),
    update: (changes) => act(() => handle.update(changes)),
    resize: (width) => act(() => handle.table.setContainerWidth(width)),
  }
}
