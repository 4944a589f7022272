import { useState, type ReactElement, type SubmitEvent } from 'react'
import { readWholeNumber } from '../shared/readNumber'

interface GoToRowProps {
  rowCount: number
  onGo: (index: number) => void
}

/** A text field, so that a row's number can be typed as the table shows it: 12,500. */
export function GoToRow({ rowCount, onGo }: GoToRowProps): ReactElement {
  const [message, setMessage] = useState('')

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault()
    const typed = String(new FormData(event.currentTarget).get('row'))
    const { value = 0, problem } = readWholeNumber(typed)
    const isRow = value >= 1 && value <= rowCount
    setMessage(isRow ? '' : (problem ?? `Rows go from 1 to ${rowCount.toLocaleString('en')}.`))
    if (isRow) onGo(value - 1)
  }

  return (
    <>
      <form className="field" onSubmit={submit}>
        <label className="field">
          Go to row
          <input
            className="input"
            name="row"
            inputMode="numeric"
            autoComplete="off"
            size={8}
            aria-invalid={!!message}
          />
        </label>
        <button className="button">Go</button>
      </form>
      {message && (
        <p role="alert" className="problem">
          {message}
        </p>
      )}
    </>
  )
}
