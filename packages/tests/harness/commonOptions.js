export const VERSIONS = ['v8', 'v9']

export const V8_ONLY = [
  // The examples are written for v8.
  'browser/orderForm.test.ts',
  'browser/anyRoute.property.test.ts',
  // It sets up both versions itself.
  'core/versions.test.ts',
]

/** Vitest's options for the tests of one folder, on one version of TanStack Table. */
export const commonOptions = (folder, version) => ({
  include: [`${folder}/*.test.*`],
  exclude: version === 'v8' ? [] : V8_ONLY,
  setupFiles: ['harness/failOnConsole.ts'],
  testTimeout: 60_000,
  // Loading the frameworks anew for each file would take as long as its tests.
  isolate: false,
})
