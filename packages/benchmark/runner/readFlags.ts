import { parseArgs } from 'node:util'
import { CONTENDERS } from './contenders'

export const SECTIONS = [
  'usual',
  'phone',
  'small',
  'resize',
  'mount',
  'open',
  'memory',
  'scaling',
  'nudge',
  'wrapping',
] as const
const IDS = CONTENDERS.map(({ id }) => id)

export interface Flags {
  sections: string[]
  contenders: string[]
  rows: number[]
  repeats: number
  profile: boolean
}

const USAGE = `Usage: npm run bench -- [flags]

  --sections    ${SECTIONS.join()}
  --contenders  ${IDS.join()}
                The baseline of each ratio is always run.
  --rows        Rendered rows, for resize, mount and open. Default: 100,1000
  --repeats     Samples behind each median. Default: 3
  --profile     Builds unminified, and writes a summary of CPU profiles`

function readCount(flag: string, text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text)
  throw new Error(`--${flag} takes whole numbers above 0, but got "${text}".`)
}

function readChoices(flag: string, text: string | undefined, known: readonly string[]): string[] {
  const chosen = text?.split(',') ?? [...known]
  const unknown = chosen.find((name) => !known.includes(name))
  if (unknown !== undefined) throw new Error(`--${flag} has no "${unknown}".`)
  return chosen
}

/** Exits with the usage if the flags are wrong, or ask for it. */
export function readFlags(): Flags {
  try {
    const { values } = parseArgs({
      options: {
        sections: { type: 'string' },
        contenders: { type: 'string' },
        rows: { type: 'string' },
        repeats: { type: 'string', default: '3' },
        profile: { type: 'boolean', default: false },
        help: { type: 'boolean' },
      },
    })
    const { sections, contenders, rows, repeats, profile, help } = values
    if (help) {
      console.log(USAGE)
      process.exit(0)
    }

    return {
      sections: readChoices('sections', sections, SECTIONS),
      contenders: readChoices('contenders', contenders, IDS),
      rows: (rows ?? '100,1000').split(',').map((count) => readCount('rows', count)),
      repeats: readCount('repeats', repeats),
      profile,
    }
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`)
    process.exit(1)
  }
}
