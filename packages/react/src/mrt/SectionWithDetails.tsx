import { forwardRef, type ElementType, type HTMLAttributes, type ReactElement } from 'react'
import { DetailsFooterRow } from '../DetailsFooterRow'
import { DetailsHeaderRow } from '../DetailsHeaderRow'
import type { MrtHost, MrtTable } from './types'
import { UNBOXED } from './unboxed'

interface Details {
  host: MrtHost
  table: MrtTable
  part: 'Head' | 'Footer'
  Section: ElementType
}

/** The sorts and filters of collapsed columns, in the host's own header cells, or their footers. */
function OwnRow({ host, table, part }: Details): ReactElement {
  const { layoutMode, mrtTheme } = table.options
  const display = layoutMode?.startsWith('grid') ? 'block' : undefined
  const background = mrtTheme?.baseBackgroundColor ?? 'var(--mrt-base-background-color)'
  const borderBottom = '1px solid color-mix(in srgb, currentColor 14%, transparent)'
  const look = {
    style: { display, background },
    cellProps: { style: { display, borderBottom, padding: '8px 16px' } },
  }
  if (part === 'Footer') return <DetailsFooterRow table={table} {...look} />
  return (
    <DetailsHeaderRow table={table} {...look}>
      {(header) => (
        <host.HeadCell
          component="div"
          header={header}
          table={table}
          style={UNBOXED}
          // These belong on a real header cell only.
          aria-sort={undefined}
          colSpan={undefined}
        />
      )}
    </DetailsHeaderRow>
  )
}

/** Takes the place of `thead` or `tfoot`, and adds a last row for the collapsed columns. */
export const SectionWithDetails = /* @__PURE__ */ forwardRef<
  HTMLElement,
  HTMLAttributes<HTMLElement> & { details: Details }
>(function SectionWithDetails({ details, children, ...rest }, ref) {
  return (
    <details.Section {...rest} ref={ref}>
      {children}
      <OwnRow {...details} />
    </details.Section>
  )
})
