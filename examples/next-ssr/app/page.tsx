import { headers } from 'next/headers'
import { redirect } from 'next/navigation'
import type { ReactElement } from 'react'
import { queryCities } from '../../server/cities/queryCities'
import { CitiesTable } from '../cities/CitiesTable'
import { getDatabase } from '../cities/getDatabase'
import { PageLinks } from '../cities/PageLinks'
import { SearchForm } from '../cities/SearchForm'
import { formatSort, readQuery, toHref, type SearchParams } from '../cities/searchParams'

interface PageProps {
  searchParams: Promise<SearchParams>
}

export default async function Page({ searchParams }: PageProps): Promise<ReactElement> {
  const query = readQuery(await searchParams)
  const { rows, rowCount } = await queryCities(await getDatabase(), query)
  const lastPage = Math.max(1, Math.ceil(rowCount / query.pageSize))
  if (query.page > lastPage) redirect(toHref(query, lastPage))
  const nonce = (await headers()).get('x-nonce') ?? undefined

  return (
    <>
      <h1>Server-rendered table</h1>
      <p className="lead">
        The server does not know how wide your screen is, yet the first paint has the right columns.
        Reload at any width, or turn JavaScript off.
      </p>
      <div className="card">
        <SearchForm q={query.q} sort={formatSort(query) || 'population.desc'} />
        <CitiesTable cities={rows} nonce={nonce} />
        <PageLinks query={query} rowCount={rowCount} lastPage={lastPage} />
      </div>
    </>
  )
}
