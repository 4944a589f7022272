'use client'

import type { ReactElement } from 'react'

/** React's `onChange` fires all through a drag in the picker. The DOM's fires once, on choosing. */
function submitOnChange(input: HTMLInputElement): () => void {
  const submit = (): void =>
    input.form?.requestSubmit(input.form.querySelector<HTMLElement>('[value=brand]'))
  input.addEventListener('change', submit)
  return () => input.removeEventListener('change', submit)
}

/** Choosing a colour presses the Brand button. Without scripts, the visitor does. */
export function BrandInput({ colour }: { colour: string }): ReactElement {
  return (
    <input
      ref={submitOnChange}
      className="input"
      type="color"
      name="brand"
      aria-label="Brand colour"
      defaultValue={colour}
    />
  )
}
