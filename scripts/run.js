import { spawn } from 'node:child_process'

/** Runs a command on this terminal. If it fails, this process exits with the same code. */
export function run(command, args) {
  // npm's commands are batch files on Windows, and only a shell starts those.
  const child = spawn(command, args, { stdio: 'inherit', shell: process.platform === 'win32' })
  const forward = (signal) => child.kill(signal)
  process.on('SIGTERM', forward)
  return new Promise((resolve, reject) => {
    child.on('error', reject)
    child.on('exit', (code) => {
      process.off('SIGTERM', forward)
      if (code === 0) resolve()
      else process.exit(code ?? 1)
    })
  })
}
