import type { InvalidFieldsInputs } from '../../model/types/inputs'
import { findRecord, locateCell } from '../grid/locateCell'
import { ancestors, ERROR, findAll, FOCUSABLE, PANEL, UNSEEN } from '../grid/markers'
import type { Grid } from '../grid/readGrid'
import { createMutationObserver, listen, onAbort } from '../watch/listen'
import type { CreatePart } from './part'

/** A custom element may have only a name to tell that it is a field. */
const findHiddenFields = (grid: Grid): HTMLElement[] =>
  grid.find(`:is(${UNSEEN}) :is(${FOCUSABLE},[name])`)

/**
 * Shows a field that we hide once a script or the browser's validation focuses it, or a form library
 * marks it as invalid. Focus itself is never moved here.
 */
export const invalidFields: CreatePart<InvalidFieldsInputs> = ({
  model,
  container,
  signal,
  getGrid,
  apply,
  request,
}) => {
  /** The fields whose `focus` we have wrapped, each with the method that it had as its own, if any. */
  const wrapped = new Map<HTMLElement, HTMLElement['focus'] | undefined>()
  let isRevealing = false
  let focused: Element | undefined
  /** The errors that the last pass saw. Unset until the form is submitted. */
  let errors: HTMLElement[] | undefined
  const observer = createMutationObserver(container, signal, request)

  /** Lets fields take focus at once, since their row takes a render to open. No frame shows this. */
  function reveal(fields: HTMLElement[]): void {
    const hidden = fields
      .flatMap((field) => ancestors(field, container))
      .filter((box) => box.hidden)
    apply({ rules: [[hidden, { display: 'revert' }]] })
    isRevealing = true
    requestAnimationFrame(stopRevealing)
  }

  function stopRevealing(): void {
    isRevealing = false
    apply({ rules: [] })
  }

  /** A hidden field ignores `focus()` and tells nobody, so only its method can know of the call. */
  function wrap(field: HTMLElement): void {
    const { focus } = field
    wrapped.set(field, Object.hasOwn(field, 'focus') ? focus : undefined)
    field.focus = (...args) => {
      if (field.closest(UNSEEN)) reveal([field])
      focus.apply(field, args)
    }
  }

  function wrapOnly(fields: Set<HTMLElement>): void {
    for (const [field, own] of wrapped) {
      if (fields.has(field)) continue
      if (own) field.focus = own
      else delete (field as Partial<HTMLElement>).focus
      wrapped.delete(field)
    }
    for (const field of fields) if (!wrapped.has(field)) wrap(field)
  }

  function wrapHiddenFields(): void {
    wrapOnly(new Set(model.getLayout().collapsed.length ? findHiddenFields(getGrid()) : []))
  }

  // The browser tells of every invalid field, and then focuses the first that it can.
  listen(container, ['invalid'], signal, () => {
    if (!isRevealing) reveal(findHiddenFields(getGrid()).filter((it) => it.matches(':invalid')))
  })
  listen(container.getRootNode(), ['submit'], signal, ({ target: form }) => {
    if (form !== container.closest('form') && !container.contains(form as Node)) return
    errors = []
    observer.observe(container, {
      attributeFilter: ['aria-invalid'],
      childList: true,
      subtree: true,
    })
    request()
  })
  listen(container, ['focusin'], signal, ({ target }) => {
    if (!(target as Element).closest(UNSEEN)) return
    focused = target as Element
    request()
  })
  onAbort(signal, () => wrapOnly(new Set()))

  return {
    concerns: ['details', 'data', 'rows', 'layout'],
    // `useFieldArray` focuses a new row's field in an effect, which runs before any pass.
    onAppRender: wrapHiddenFields,
    beforeRender: stopRevealing,
    afterFit: wrapHiddenFields,

    beforeFit(grid) {
      const old = errors
      errors &&= findAll(container, ERROR)
      // The first error that is new. Once the user has mended the first of all, the next counts as new.
      const error = errors?.find((each, i) => (i ? !old!.includes(each) : each !== old![0]))
      const field = focused ?? (error?.closest(UNSEEN) && error)
      // With one row open at a time, opening the error's row would close the one that the user is in.
      const isBusy =
        model.table.options.detailsMode === 'single' &&
        container.querySelector(`${PANEL}:focus-within`)
      const spot = field && (focused || !isBusy) && locateCell(grid, field)
      const isFocused = !!focused
      focused = undefined
      if (!spot || spot.columnId === undefined) return
      const row = findRecord(model.table, grid, spot)
      return {
        inputs: { neededIds: [...new Set(model.getInputs().neededIds).add(spot.columnId)] },
        open: isFocused || row?.getIsDetailsExpanded() ? undefined : row,
      }
    },
  }
}
