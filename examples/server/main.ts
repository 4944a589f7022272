import { serve } from '@hono/node-server'
import { serveStatic } from '@hono/node-server/serve-static'
import { Hono } from 'hono'

const HOST = '127.0.0.1'
const port = Number(process.env.PORT || 5173)

const app = new Hono().use(serveStatic({ root: './dist' }))

serve({ fetch: app.fetch, hostname: HOST, port }, (address) => {
  console.log(`Examples: http://${HOST}:${address.port}/`)
})
