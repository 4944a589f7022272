packages:
  - packages/*
  - examples
  - examples/next-ssr
  - examples/react-v9

engineStrict: true

allowBuilds:
  esbuild: true
  # Its script only switches it to Vue 2.
  vue-demi: false

overrides:
  # Later versions, which Vue Testing Library would pull in, need Node 22.
  js-beautify: 1.15.4
  # pnpm would install these optional peers. They are tested in hosts/, a workspace of its own.
  '@nuxt/ui': '-'
  mantine-react-table: '-'
  material-react-table: '-'

catalog:
  '@playwright/test': 1.66.1
  '@tanstack/react-table': 8.21.3
  '@tanstack/table-core': 8.21.3
  '@tanstack/vue-table': 8.21.3
  '@types/react': ^19.2.0
  '@types/react-dom': ^19.2.0
  axe-core: 4.14.1
  react: 19.3.1
  react-dom: 19.3.1
  # TanStack Table v9 under other names, so that one package can build and test against both.
  react-table-v9: npm:@tanstack/react-table@9.3.1
  table-core-v9: npm:@tanstack/table-core@9.3.1
  vue-table-v9: npm:@tanstack/vue-table@9.2.4
  # Its `tsc` checks ten times as fast, but it has no API. So tsup, ESLint and vue-tsc stay on 6, and a
  # package with a dependency that wants TypeScript as a peer lists both.
  typescript-7: npm:typescript@7.1.2
  vite: 8.4.4
  vitest: 4.1.12
  vue: 3.5.48
  vue-tsc: 3.4.3
