import { findRecord, locateCell } from '../grid/locateCell'
import { ancestors, findAll, FOCUSABLE, KEPT, PANEL, UNSEEN } from '../grid/markers'
import type { Grid } from '../grid/readGrid'
import type { Rule } from '../styles/createStyles'
import type { CreatePart } from './part'

/** How form libraries mark a field that they reject. */
const ERROR = '[aria-invalid=true],[role=alert]:not(:empty)'
/** A button that may run a script of the app's, and is not there to open or switch something. */
const ACTION = ':is(button,[type=submit],[type=button]):not([role],[aria-expanded])'

/** For how long after each event a field may be focused. Libraries may validate on a server. */
const FOCUSABLE_MS = { invalid: 0, click: 50, submit: 1000 }

/** Styles under which fields out of sight take no room and are not painted, but can take focus. */
function makeFocusable({ container, find }: Grid): Rule[] {
  const boxes = find(UNSEEN).filter((box) => box.querySelector(FOCUSABLE))
  const around = boxes.flatMap((box) =>
    ancestors(box, container).filter((it) => it.closest('[hidden]')),
  )
  const flat = { height: '0', 'min-height': '0', padding: '0', border: '0' }
  return [
    [around, flat],
    [around.filter(({ hidden }) => hidden), { display: 'revert', visibility: 'collapse' }],
    [boxes, { ...flat, display: 'flow-root', overflow: 'clip', visibility: 'visible' }],
    [boxes.filter((box) => !box.matches(KEPT)), { position: 'absolute' }],
  ]
}

/**
 * Shows a field that is out of sight once the browser or a form library focuses it, or marks it as
 * invalid. A hidden field ignores `focus()` and tells nobody, so for a moment after what may lead to
 * such a call, none is hidden. Focus itself is never moved here.
 */
export const invalidFields: CreatePart = ({
  model,
  container,
  signal,
  getGrid,
  apply,
  request,
}) => {
  let revealed: { type: string; until: number } | undefined
  let focused: Element | undefined
  /** The errors that have been dealt with. Unset until the form is submitted. */
  let errors: HTMLElement[] | undefined
  const observer = new MutationObserver(request)
  signal.addEventListener('abort', () => observer.disconnect())

  function hide(): void {
    if (revealed && performance.now() < revealed.until) return void requestAnimationFrame(hide)
    revealed = undefined
    apply({ rules: [] })
  }

  function reveal(type: keyof typeof FOCUSABLE_MS): void {
    const grid = getGrid()
    // The browser tells of each invalid field, all in one go.
    if (!grid.find(UNSEEN).length || (type === 'invalid' && revealed?.type === type)) return
    // A render since the last event may have hidden them again.
    apply({ rules: makeFocusable(grid) })
    if (!revealed) requestAnimationFrame(hide)
    revealed = {
      type,
      until: Math.max(revealed?.until ?? 0, performance.now() + FOCUSABLE_MS[type]),
    }
  }

  /** Tab must not lead there, and a row that opens must show. */
  function stopRevealing(): void {
    if (!revealed) return
    revealed = undefined
    hide()
  }

  const root = container.getRootNode()
  const on = (target: Node, type: string, listener: (target: Element) => void): void =>
    target.addEventListener(type, (event) => listener(event.target as Element), {
      capture: true,
      signal,
    })
  on(container, 'invalid', () => reveal('invalid'))
  on(root, 'keydown', stopRevealing)
  on(root, 'click', (target) => (target.closest?.(ACTION) ? reveal('click') : stopRevealing()))
  on(root, 'submit', (form) => {
    if (!form.contains(container) && !container.contains(form)) return
    reveal('submit')
    errors = []
    observer.observe(container, {
      attributeFilter: ['aria-invalid'],
      childList: true,
      subtree: true,
    })
    request()
  })
  on(container, 'focusin', (target) => {
    if (!target.closest(UNSEEN)) return
    focused = target
    request()
  })

  return {
    concerns: ['details', 'data'],
    beforeRender: stopRevealing,

    beforeFit(grid) {
      // The app may have opened a row itself.
      if (revealed) apply({ rules: makeFocusable(grid) })
      const old = errors
      errors &&= findAll(container, ERROR)
      // The first that is new, or the next in line once the one before it is mended.
      const error = errors?.find((each, i) => (i ? !old!.includes(each) : each !== old![0]))
      const field = focused ?? (error?.closest(UNSEEN) && error)
      // Opening its row would close the one that the user is in.
      const isBusy =
        model.table.options.detailsMode === 'single' &&
        container.querySelector(`${PANEL}:focus-within`)
      const spot = field && (focused || !isBusy) && locateCell(grid, field)
      const isFocused = !!focused
      focused = undefined
      if (!spot || spot.columnId === undefined) return
      const neededIds = model.getInputs().neededIds ?? []
      const row = findRecord(model.table, grid, spot)
      return {
        inputs: neededIds.includes(spot.columnId)
          ? {}
          : { neededIds: [...neededIds, spot.columnId] },
        open: isFocused || row?.getIsDetailsExpanded() ? undefined : row,
      }
    },
  }
}
