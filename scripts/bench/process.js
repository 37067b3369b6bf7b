// Running the built action, and measuring what it costs.
import { execFile, execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { promisify } from 'node:util'

export const NODE = process.env.ACTION_NODE ?? process.execPath
export const ACTION = resolve('dist/index.js')

const scratch = mkdtempSync(join(tmpdir(), 'version-ratchet-'))
process.on('exit', () => rmSync(scratch, { recursive: true }))
const BASE_ENV = {
  PATH: process.env.PATH,
  HOME: scratch,
  LC_ALL: 'C',
  GIT_CONFIG_NOSYSTEM: '1',
  GITHUB_API_URL: 'http://127.0.0.1:0',
}
const PROBE = join(scratch, 'probe.cjs')
writeFileSync(PROBE, "process.on('exit', () => console.log(`peak ${process.resourceUsage().maxRSS}`))")

/** The tags of a busy project, lowest first: three release candidates before each release. */
export function tagNames(count) {
  return Array.from({ length: count }, (_, n) => {
    const release = n >> 2
    return `v${Math.floor(release / 200)}.${Math.floor(release / 10) % 20}.${release % 10}${n % 4 === 3 ? '' : `-rc.${n % 4}`}`
  })
}

export function makeClone(tags) {
  const folder = mkdtempSync(join(scratch, 'clone-'))
  const git = (...args) => execFileSync('git', args, { cwd: folder, env: BASE_ENV }).toString().trim()
  git('init', '--quiet', '--initial-branch=main')
  git(
    '-c',
    'user.name=Bench',
    '-c',
    'user.email=bench@example.com',
    'commit',
    '--quiet',
    '--allow-empty',
    '--message=One',
  )
  const commit = git('rev-parse', 'HEAD')
  const lines = tags.toSorted().map((tag) => `${commit} refs/tags/${tag}\n`)
  writeFileSync(join(folder, '.git/packed-refs'), `# pack-refs with: peeled fully-peeled sorted \n${lines.join('')}`)
  return { folder, commit }
}

/** Processor time in seconds, git's included, as the shell's `times` counts it. */
export async function timeNode(args, env = {}) {
  const files = { GITHUB_OUTPUT: join(scratch, 'output'), GITHUB_STEP_SUMMARY: join(scratch, 'summary') }
  for (const path of Object.values(files)) writeFileSync(path, '')
  const { stdout } = await promisify(execFile)('bash', ['-c', '"$@"; times', 'bash', NODE, ...args], {
    env: { ...BASE_ENV, ...files, ...env },
  })
  const children = stdout.trim().split('\n').at(-1)
  const seconds = Array.from(children.matchAll(/(\d+)m([\d.]+)s/g)).reduce(
    (sum, [, minutes, rest]) => sum + minutes * 60 + Number(rest),
    0,
  )
  return { seconds, stdout, outputs: readFileSync(files.GITHUB_OUTPUT, 'utf8') }
}

/** One run of the action: its peak memory. Throws unless its result has the `expected` fields. */
export async function probeAction(env, expected) {
  const { stdout, outputs } = await timeNode(['--require', PROBE, ACTION], env)
  const result = JSON.parse(/^json=(.*)/m.exec(outputs)[1])
  if (Object.entries(expected).some(([key, value]) => result[key] !== value))
    throw new Error(`A wrong answer: ${result.message}`)
  return Number(/^peak (\d+)/m.exec(stdout)[1]) / 1024
}

export function tagPush({ folder, commit }, tag, source) {
  return {
    GITHUB_WORKSPACE: folder,
    GITHUB_EVENT_NAME: 'push',
    GITHUB_REF: `refs/tags/${tag}`,
    GITHUB_SHA: commit,
    'INPUT_TAGS-FROM': source,
  }
}
