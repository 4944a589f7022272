import type { Client } from '@libsql/client'
import { openDatabase } from '../../server/cities/openDatabase'

let database: Promise<Client> | undefined

/** Opens the database on the first request, and again after a failure. */
export function getDatabase(): Promise<Client> {
  database ??= openDatabase().catch((error: unknown) => {
    database = undefined
    throw error
  })
  return database
}
