import { defineConfig } from 'vitest/config'

// Generous, since the tests wait on compilers and on the registry.
export default defineConfig({ test: { testTimeout: 900_000, hookTimeout: 300_000 } })
