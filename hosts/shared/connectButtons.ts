import { people, type Person } from './people'

/** Lets a test do what an app does to a recipe: give it other data, and take it off the page. */
export function connectButtons(app: {
  setData: (data: Person[]) => void
  remove: () => void
}): void {
  const add = (textContent: string, onclick: () => void) =>
    document
      .querySelector('h1')!
      .after(Object.assign(document.createElement('button'), { textContent, onclick }))
  add('Remove the table', app.remove)
  add('Load other people', () =>
    app.setData([{ ...people[3]!, name: 'Noor Haddad', email: 'noor@example.com' }, people[0]!]),
  )
}
