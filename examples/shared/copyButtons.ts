// The button of each block of code. server/manual/renderCode.ts has their markup.
const CONFIRMATION_MS = 2000

document.addEventListener('click', async ({ target }) => {
  const button = (target as Element).closest('[data-copy]')
  const code = button?.closest('.code')?.querySelector('code')
  if (!button || !code) return
  try {
    await navigator.clipboard.writeText(code.textContent)
    button.textContent = 'Copied'
  } catch {
    // A browser may refuse the clipboard. The user's own shortcut still works.
    getSelection()?.selectAllChildren(code)
    button.textContent = 'Selected'
  }
  setTimeout(() => (button.textContent = 'Copy'), CONFIRMATION_MS)
})
