/** What was sent may be below the screen. Moving focus to it also closes a phone's keyboard. */
export function showSent(form: HTMLFormElement): void {
  const status = form.querySelector<HTMLElement>('[role=status]')!
  status.focus({ preventScroll: true })
  status.scrollIntoView({ block: 'nearest' })
}
