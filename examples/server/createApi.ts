import type { Client } from '@libsql/client'
import { Hono } from 'hono'
import { cityQuerySchema } from './cities/cityQuerySchema'
import { queryCities } from './cities/queryCities'

/** The routes under /api. Every answer is JSON, errors included. */
export function createApi(database: Client): Hono {
  return new Hono()
    .get('/cities', async (c) => {
      // `region=Asia&region=Europe` means `region=Asia,Europe`, and two pages are no page at all.
      const parameters = Object.entries(c.req.queries()).map(([name, all]) => [name, all.join()])
      const query = cityQuerySchema.safeParse(Object.fromEntries(parameters))
      if (query.success) return c.json(await queryCities(database, query.data))

      const [issue] = query.error.issues
      const parameter = String(issue?.path[0])
      return c.json({ error: `${parameter} ${issue?.message}`, parameter }, 400)
    })
    .all('*', (c) => c.json({ error: `There is no ${c.req.method} ${c.req.path}` }, 404))
    .onError((error, c) => {
      console.error(error)
      return c.json({ error: 'The database did not answer' }, 500)
    })
}
