import { posix } from 'node:path'
import { renderCode } from './renderCode'
import { readText } from './repository'

export interface SourceFile {
  path: string
  /** Its HTML. */
  code: string
}

/** Colouring is slow, and the examples share most of their files. */
const lastByPath = new Map<string, { text: string; code: string }>()

export async function colourFile(path: string): Promise<SourceFile> {
  const text = readText(path)
  const last = lastByPath.get(path)
  const options = { language: posix.extname(path).slice(1), caption: path }
  const code = last?.text === text ? last.code : await renderCode(text, options)
  lastByPath.set(path, { text, code })
  return { path, code }
}
