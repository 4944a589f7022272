import type { Setup } from '../page/types'

export interface Contender extends Pick<
  Setup,
  'library' | 'plugin' | 'isFastPath' | 'fillContainer' | 'isVirtual'
> {
  id: string
  label: string
}

const variants = (library: 'react' | 'vue', name: string): Contender[] => [
  { id: library, label: `${name}, plain rows`, library, plugin: 'measured' },
  {
    id: `${library}-fill`,
    label: `${name}, plain rows, fillContainer`,
    library,
    plugin: 'measured',
    fillContainer: true,
  },
  {
    id: `${library}-fast`,
    label: `${name}, fast path`,
    library,
    plugin: 'measured',
    isFastPath: true,
    fillContainer: true,
  },
  { id: `${library}-declared`, label: `${name}, declared widths`, library, plugin: 'declared' },
  { id: `${library}-without`, label: `${name} without the plugin`, library, plugin: 'without' },
]

export const CONTENDERS: Contender[] = [
  { id: 'floor', label: 'Floor', library: 'floor', plugin: 'measured' },
  ...variants('react', 'React'),
  ...variants('vue', 'Vue'),
  {
    id: 'breakpoints',
    label: 'Hand-written breakpoints',
    library: 'breakpoints',
    plugin: 'without',
  },
  { id: 'datatables', label: 'DataTables Responsive', library: 'datatables' },
  { id: 'tabulator', label: 'Tabulator, all rows', library: 'tabulator' },
  { id: 'tabulator-virtual', label: 'Tabulator, virtual', library: 'tabulator', isVirtual: true },
]

export const isOurs = ({ library, plugin }: Contender): boolean =>
  (library === 'react' || library === 'vue') && plugin !== 'without'

export const getContender = (id: string): Contender =>
  CONTENDERS.find((contender) => contender.id === id)!

/** The same table without the plugin. */
export const getBare = ({ library }: Contender): Contender => getContender(`${library}-without`)
