import type { ReactElement } from 'react'

/** Next's own page has a style element with no nonce, which the policy would block. */
export default function NotFound(): ReactElement {
  return (
    <>
      <h1>Not found</h1>
      <p className="lead">
        <a href="/">See the table</a>
      </p>
    </>
  )
}
