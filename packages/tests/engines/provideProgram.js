import { findProgram, installFromDebian } from '../../../scripts/programs.js'

/** A program from the PATH. If it is missing and this is root on Debian, it is installed. */
export function provideProgram(commands, debianPackages) {
  if (!findProgram(commands)) installFromDebian(debianPackages.split(' '))
  const path = findProgram(commands)
  if (path) return path
  throw new Error(`${commands[0]} is not on the PATH. On Debian: apt-get install ${debianPackages}`)
}
