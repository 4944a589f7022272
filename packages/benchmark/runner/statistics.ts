/** NaN for no values. */
export const mean = (values: number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length

/** NaN for no values. */
export function median(values: number[]): number {
  const middle = (values.length - 1) / 2
  return mean([...values].sort((a, b) => a - b).slice(Math.floor(middle), Math.ceil(middle) + 1))
}
