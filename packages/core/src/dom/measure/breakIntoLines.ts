import { sum } from '../../fit/sum'

/** The width that these words need on at most `lines` lines. A word is never broken. */
export function breakIntoLines(words: number[], lines: number): number {
  const total = sum(words)
  let width = Math.max(...words, total / lines)
  for (;;) {
    // Fill each line, and note the least width at which one of them would take another word.
    let [count, used, nextWidth] = [1, 0, total]
    for (const word of words) {
      used += word
      if (used <= width) continue
      nextWidth = Math.min(nextWidth, used)
      count++
      used = word
    }
    if (count <= lines || nextWidth <= width) return width
    width = nextWidth
  }
}
