// The button of each block of code. server/manual/renderCode.ts has their markup.
const CONFIRMATION_MS = 2000

/** The code as it is after a diff: without the removed lines, and without the column of signs. */
const applyDiff = (diff: string): string =>
  diff
    .split('\n')
    .filter((line) => !line.startsWith('-'))
    .map((line) => line.replace(/^[+ ]/, ''))
    .join('\n')

document.addEventListener('click', async ({ target }) => {
  const button = (target as Element).closest('[data-copy]')
  const code = button?.closest('.code')?.querySelector('code')
  if (!button || !code) return
  const isDiff = code.closest('[data-language=diff]')
  try {
    await navigator.clipboard.writeText(isDiff ? applyDiff(code.textContent) : code.textContent)
    button.textContent = 'Copied'
  } catch {
    // A browser may refuse the clipboard. The user's own shortcut still works.
    getSelection()?.selectAllChildren(code)
    button.textContent = 'Selected'
  }
  setTimeout(() => (button.textContent = 'Copy'), CONFIRMATION_MS)
})
