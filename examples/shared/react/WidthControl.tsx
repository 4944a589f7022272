import { createElement, type ReactElement, type ReactNode } from 'react'
import '../widthControl'

interface WidthControlProps {
  /** The width to start at, in pixels. Full by default. */
  start?: number
  children: ReactNode
}

/** A card whose width the visitor sets. */
export function WidthControl({ start, children }: WidthControlProps): ReactElement {
  return createElement('width-control', { start }, <div className="card">{children}</div>)
}
