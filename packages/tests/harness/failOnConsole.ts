import { afterEach, beforeEach, expect, vi } from 'vitest'
import { cleanUp, noteError, problems } from './lifecycle'

globalThis.addEventListener?.('error', noteError)

beforeEach(() => {
  for (const level of ['warn', 'error'] as const) {
    vi.spyOn(console, level).mockImplementation((...args) => problems.push(args.join(' ')))
  }
})

afterEach(async () => {
  await cleanUp()
  vi.restoreAllMocks()
  expect(problems.splice(0)).toEqual([])
})
