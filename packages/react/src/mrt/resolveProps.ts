import type { HostProps } from './types'

/** The hosts take most props either as an object, or as a function that gives one. */
export const resolveProps = (option: unknown, context: object): HostProps =>
  (typeof option === 'function' ? option(context) : option) ?? {}
