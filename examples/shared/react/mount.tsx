import { StrictMode, type ReactNode } from 'react'
import { createRoot } from 'react-dom/client'

/** Renders a page into its `<div id="app">`. */
export function mount(page: ReactNode): void {
  createRoot(document.getElementById('app')!).render(<StrictMode>{page}</StrictMode>)
}
