import '../shared/copyButtons'

// The menu is open beside the text, and folded above it. manual.css has the same width.
const isBeside = matchMedia('(min-width: 900px)')
const menu = document.querySelector<HTMLDetailsElement>('aside details')!
const placeMenu = (): void => {
  menu.open = isBeside.matches
}
placeMenu()
isBeside.addEventListener('change', placeMenu)
