import type { ReactElement, SubmitEvent } from 'react'

interface GoToRowProps {
  rowCount: number
  onGo: (index: number) => void
}

export function GoToRow({ rowCount, onGo }: GoToRowProps): ReactElement {
  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault()
    onGo(Number(new FormData(event.currentTarget).get('row')) - 1)
  }
  return (
    <form className="field" onSubmit={submit}>
      <label className="field">
        Go to row
        <input className="input" name="row" type="number" min={1} max={rowCount} required />
      </label>
      <button className="button">Go</button>
    </form>
  )
}
