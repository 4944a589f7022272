import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { openDatabase } from './cities/openDatabase'
import { createApi } from './createApi'
import { createManual } from './createManual'
import { createSite } from './createSite'

const HOST = '127.0.0.1'
const MAX_PORT = 65535

function fail(message: string): never {
  console.error(message)
  process.exit(1)
}

const port = process.env.PORT || '5173'
if (!/^\d+$/.test(port) || Number(port) > MAX_PORT) {
  fail(`PORT must be a whole number from 0 to ${MAX_PORT}, but it is "${port}".`)
}

const database = await openDatabase().catch((error: Error) => fail(error.message))
const app = new Hono()
  .route('/api', createApi(database))
  .route('/', createManual('./dist'))
  .route('/', createSite('./dist'))

serve({ fetch: app.fetch, hostname: HOST, port: Number(port) }, (address) => {
  console.log(`Examples: http://${HOST}:${address.port}/`)
}).on('error', (error: NodeJS.ErrnoException) => {
  const reason = error.code === 'EADDRINUSE' ? 'it is in use' : error.message
  fail(`Cannot listen on port ${port}: ${reason}. Set PORT to another.`)
})
