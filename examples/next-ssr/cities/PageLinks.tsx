import Link from 'next/link'
import type { ReactElement } from 'react'
import type { CityQuery } from '../../server/cities/cityQuerySchema'
import { toHref } from './searchParams'

interface PageLinksProps {
  query: CityQuery
  rowCount: number
  lastPage: number
}

export function PageLinks({ query, rowCount, lastPage }: PageLinksProps): ReactElement {
  const { page, pageSize } = query
  const [first, last, all] = [(page - 1) * pageSize + 1, page * pageSize, rowCount].map((count) =>
    Math.min(count, rowCount).toLocaleString('en'),
  )
  const steps = [
    { label: 'First page', glyph: '«', target: 1 },
    { label: 'Previous page', glyph: '‹', target: Math.max(1, page - 1) },
    { label: 'Next page', glyph: '›', target: Math.min(lastPage, page + 1) },
    { label: 'Last page', glyph: '»', target: lastPage },
  ]
  return (
    <nav className="pager" aria-label="Pages">
      <span role="status">{rowCount ? `${first}–${last} of ${all}` : 'No cities match.'}</span>
      {steps.map(({ label, glyph, target }) => (
        <Link
          key={label}
          href={toHref(query, target)}
          prefetch={false}
          scroll={false}
          className="button"
          aria-label={label}
          aria-disabled={target === page}
        >
          {glyph}
        </Link>
      ))}
    </nav>
  )
}
