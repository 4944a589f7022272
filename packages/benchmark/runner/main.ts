import { writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright'
import { chromiumLaunchOptions } from '../../../scripts/chromium.js'
import { createLab } from './createLab'
import { createProfiles } from './createProfiles'
import { describeRun } from './describeRun'
import { formatTable } from './format'
import { formatVerdicts } from './formatVerdicts'
import { readFlags, SECTIONS } from './readFlags'
import type { Run, Verdict } from './section'
import { memory } from './sections/memory'
import { mount } from './sections/mount'
import { nudge } from './sections/nudge'
import { open } from './sections/open'
import { phone } from './sections/phone'
import { resize } from './sections/resize'
import { scaling } from './sections/scaling'
import { small } from './sections/small'
import { usual } from './sections/usual'
import { wrapping } from './sections/wrapping'
import { servePage } from './servePage'

const flags = readFlags()
const profiles = flags.profile ? createProfiles() : undefined
const server = await servePage(flags.profile)
// Each action waits for three frames, which at 60 a second would add minutes to a run.
const browser = await chromium.launch(chromiumLaunchOptions('--disable-frame-rate-limit'))

try {
  const tables: string[] = []
  const verdicts: Verdict[] = []
  const run: Run = {
    ...flags,
    openTab: await createLab(browser, server.resolvedUrls!.local[0]!, profiles),
    report(title, head, body) {
      if (!body.length) return
      tables.push(`### ${title}\n\n${formatTable(head, body)}`)
      console.log(`${tables.at(-1)}\n`)
    },
    judge: (verdict) => verdicts.push(verdict),
  }
  const description = describeRun(browser.version(), flags.repeats)
  console.log(`${description}\n`)

  for (const name of SECTIONS.filter((section) => flags.sections.includes(section))) {
    await { usual, phone, small, resize, mount, open, memory, scaling, nudge, wrapping }[name](run)
    console.error(`Finished ${name} at ${Math.round(process.uptime())} s.\n`)
  }
  if (!tables.length) throw new Error('None of those contenders takes part in those sections.')

  const targets = `### Targets\n\n${formatVerdicts(verdicts)}`
  if (verdicts.length) console.log(targets)
  if (profiles) {
    const file = fileURLToPath(new URL('../.cache/profile.md', import.meta.url))
    writeFileSync(file, profiles.summarize())
    console.log(`\nThe times above include the profiler's own. Its summary is in ${file}`)
  }
} finally {
  await browser.close()
  await server.close()
}
