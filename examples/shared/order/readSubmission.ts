/** What the browser would send, a field to a line. It reads the page, and not the app's state. */
export const readSubmission = (form: HTMLFormElement): string =>
  [...new FormData(form)]
    .map(([name, value]) => `${name}=${value instanceof File ? value.name : value}`)
    .join('\n')
