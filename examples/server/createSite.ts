import { serveStatic } from '@hono/node-server/serve-static'
import { Hono } from 'hono'
import { existsSync } from 'node:fs'
import { join } from 'node:path'

const NOT_FOUND_PAGE = `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Not found</title>
<main><h1>Not found</h1><p><a href="/">See all examples</a> or <a href="/manual/">read the manual</a></p></main>
</html>`

/** Serves the built pages in the folder `root`. */
export function createSite(root: string): Hono {
  return new Hono()
    .get('/:name{[\\w-]+}', (c, next) => {
      const name = c.req.param('name')
      if (!existsSync(join(root, name, 'index.html'))) return next()
      return c.redirect(`/${name}/${new URL(c.req.url).search}`, 301)
    })
    .get('*', serveStatic({ root }))
    .all('*', (c) => c.html(NOT_FOUND_PAGE, 404))
}
