import { resetCounts } from './counts'
import { createJob } from './createJob'
import { getSelectors, observe } from './observe'
import { settle } from './settle'
import { setStageWidth } from './stageWidth'
import type { Action, Job, Mount, Mounted, Setup } from './types'
import { loadWrappingSet } from './wrappingSets'

/** Loaded on demand, so that no library's stylesheet weighs on another. */
const LIBRARIES: Record<Setup['library'], () => Promise<{ mount: Mount }>> = {
  react: () => import('./react/mount'),
  vue: () => import('./vue/mount'),
  floor: () => import('./react/mountFloor'),
  breakpoints: () => import('./react/mountBreakpoints'),
  datatables: () => import('./mountDataTables'),
  tabulator: () => import('./mountTabulator'),
}

const stage = document.getElementById('stage')!
let job: Job
let mount: Mount
let mounted: Mounted

let ticks = 0

async function playLiveData({ columnId, times, widths }: Action & { type: 'live' }): Promise<void> {
  for (let i = 0; i < times; i++) {
    await settle(() => {
      mounted.setValue!(columnId, `${++ticks % 1000}`.padStart(3, '0'))
      if (widths) setStageWidth(stage, widths[i]!)
    })
  }
}

async function typeKeys(times: number): Promise<void> {
  const field = stage.querySelector('input')!
  field.focus()
  for (let i = 0; i < times; i++) {
    await settle(() => {
      field.dispatchEvent(new KeyboardEvent('keydown', { key: '1', bubbles: true }))
      field.select()
      document.execCommand('insertText', false, `${++ticks % 10}`)
    })
  }
}

async function start(action: Action): Promise<unknown> {
  switch (action.type) {
    case 'mount':
      setStageWidth(stage, action.width)
      return (mounted = await mount(stage, job))
    case 'resize':
      return setStageWidth(stage, action.width)
    case 'nextPage':
      return mounted.nextPage()
    case 'keys':
      return typeKeys(action.times)
    case 'live':
      return playLiveData(action)
    case 'toggleRow':
      return stage.querySelector<HTMLElement>(getSelectors(mounted).toggle)!.click()
  }
}

window.bench = {
  async prepare(setup) {
    const { wrappingSet, rowCount } = setup
    job = wrappingSet
      ? { ...setup, ...(await loadWrappingSet(wrappingSet, rowCount)) }
      : createJob(setup)
    stage.classList.toggle('wraps', !!wrappingSet)
    mount = (await LIBRARIES[setup.library]()).mount
  },
  perform(action) {
    resetCounts()
    return settle(() => start(action))
  },
  observe: () => observe(stage, job, mounted),
  readNeeds() {
    stage.querySelector('table')!.style.width = 'max-content'
    return [...stage.querySelectorAll('th')].map((th) =>
      Math.ceil(th.getBoundingClientRect().width),
    )
  },
}
