packages:
  - '*'

engineStrict: true

# Every install takes a new copy of the library's build, though no manifest has changed.
optimisticRepeatInstall: false

allowBuilds:
  esbuild: true
  # Its script only switches it to Vue 2.
  vue-demi: false

overrides:
  # The adapters ask for it as `workspace:*`, which means nothing in this workspace.
  '@responsive-collapse/core': file:../packages/core
  # Later versions, which Nuxt UI's font module would pull in, need Node 22.
  undici: ^7.16.0
  # The same, for Nuxt and its server.
  rollup-plugin-visualizer: ^6.0.5

packageExtensions:
  # It adds to that package's types without depending on it, and would find another host's v9.
  '@nuxt/ui':
    dependencies:
      '@tanstack/table-core': 8.21.3

catalog:
  typescript: 6.0.3
  # Much faster, for the hosts whose checker is plain `tsc`.
  typescript-7: npm:typescript@7.1.2
  vite: 8.4.4
