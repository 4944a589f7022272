'use client'

import type { ReactElement } from 'react'

export default function ErrorPage(): ReactElement {
  return (
    <>
      <h1>The cities could not be loaded</h1>
      <p className="lead">
        The server&rsquo;s log says why. <a href="">Try again</a>
      </p>
    </>
  )
}
