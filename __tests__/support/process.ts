import { spawn } from 'node:child_process'
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'

export function scratch(files = {}) {
  const folder = mkdtempSync(join(process.env.RATCHET_SCRATCH, 't-'))
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
  return folder
}

/** The little that a started program needs. */
export function plainEnvironment() {
  const { PATH, GITHUB_API_URL, GIT_CONFIG_GLOBAL, GIT_CONFIG_NOSYSTEM, RATCHET_SCRATCH } = process.env
  return { PATH, GITHUB_API_URL, GIT_CONFIG_GLOBAL, GIT_CONFIG_NOSYSTEM, HOME: RATCHET_SCRATCH }
}

/** Never synchronous: the servers that the program talks to live in this process. */
export function start(program, args, { cwd = scratch(), env = {}, input = '' } = {}) {
  const child = spawn(program, args, {
    cwd,
    env: { ...plainEnvironment(), ...env },
    timeout: 55_000,
    killSignal: 'SIGKILL',
  })
  const result = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (result[name] += text))
  child.stdin.on('error', () => {}).end(input)
  return new Promise((done, fail) => {
    child.on('error', fail).on('close', (code, signal) => done({ ...result, code: code ?? signal }))
  })
}

export const CLI = resolve('dist/lib/cli/bin.js')

export function cli(args, options) {
  return start(process.execPath, [CLI, ...(typeof args === 'string' ? args.split(' ').filter(Boolean) : args)], options)
}
