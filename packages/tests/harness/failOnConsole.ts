import { afterEach, beforeEach, expect, vi } from 'vitest'
import { cleanUp, noteError, problems } from './lifecycle'

globalThis.addEventListener?.('error', noteError)

beforeEach(() => {
  for (const level of ['warn', 'error'] as const) {
    vi.spyOn(console, level).mockImplementation((...args) => problems.push(args.join(' ')))
  }
  // Most tables here have no priorities, and would each say which column names their rows.
  vi.spyOn(console, 'info').mockImplementation(() => {})
})

afterEach(async () => {
  await cleanUp()
  vi.restoreAllMocks()
  expect(problems.splice(0)).toEqual([])
})
