import '../shared/copyButtons'
import { MOVED_ADDRESSES } from './movedAddresses'

/** A server never sees a fragment, so a link to a section that has moved is followed from here. */
function followMovedSection(): void {
  const { pathname, search, hash } = location
  if (document.getElementById(hash.slice(1))) return
  const page = new URLSearchParams(search).get('from') ?? pathname.replace('/manual/', '')
  const address = MOVED_ADDRESSES.get(page + hash) ?? MOVED_ADDRESSES.get(page)
  if (address) location.replace(address)
}
followMovedSection()

// The menu is open beside the text, and folded above it. manual.css has the same width.
const isBeside = matchMedia('(min-width: 900px)')
const menu = document.querySelector<HTMLDetailsElement>('aside details')!
const placeMenu = (): void => {
  menu.open = isBeside.matches
}
placeMenu()
isBeside.addEventListener('change', placeMenu)
