// A `<details>` closes only from its summary. As a menu, it should on Escape and on leaving it too.
const findOpen = (): HTMLDetailsElement | null => document.querySelector('.column-picker[open]')

for (const type of ['pointerdown', 'focusin']) {
  document.addEventListener(type, (event) => {
    const picker = findOpen()
    if (picker && !event.composedPath().includes(picker)) picker.open = false
  })
}

document.addEventListener('keydown', (event) => {
  const picker = findOpen()
  if (!picker || event.key !== 'Escape') return
  picker.open = false
  picker.querySelector('summary')?.focus()
})
