export type Framework = 'react' | 'vue'

export interface App {
  source: 'tarballs' | 'git'
  manager: 'npm' | 'pnpm'
  major: 8 | 9
  peers: 'lowest' | 'newest'
  frameworks: Framework[]
}

const fromTarballs = ([8, 9] as const).flatMap((major) =>
  (['react', 'vue'] as const).flatMap((framework): App[] => {
    const app = { source: 'tarballs', major, frameworks: [framework] } satisfies Partial<App>
    return [
      { ...app, manager: 'npm', peers: 'newest' },
      { ...app, manager: 'pnpm', peers: 'newest' },
      { ...app, manager: 'npm', peers: 'lowest' },
    ]
  }),
)

export const APPS: App[] = [
  ...fromTarballs,
  // Each install from git builds the library, so one app tries both frameworks.
  { source: 'git', manager: 'npm', major: 8, peers: 'newest', frameworks: ['react', 'vue'] },
  // TanStack's newest v9 adapters each pin another table-core, so they cannot share one.
  { source: 'git', manager: 'npm', major: 9, peers: 'lowest', frameworks: ['react', 'vue'] },
]

export const nameApp = ({ source, manager, major, peers, frameworks }: App): string =>
  `${frameworks.join(' and ')} v${major} from ${source} with ${manager}, ${peers} peers`
