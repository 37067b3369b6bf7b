// Running the built product, and measuring what it costs. A run is `args` for Node, with its `env` and `cwd`, and a
// `verify` that throws on a wrong answer, so that a quick error cannot win.
import { deepStrictEqual } from 'node:assert'
import { execFile, execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { promisify } from 'node:util'

const NODE = process.env.ACTION_NODE ?? process.execPath
const NODE_VERSION = execFileSync(NODE, ['--version']).toString().trim()
export const IS_RUNNERS_NODE = NODE_VERSION.startsWith('v24.')
/** For the title of a part that has an empty process as its measure. */
export const UNDER_NODE = `, under Node ${NODE_VERSION}${IS_RUNNERS_NODE ? '' : '\n  (The targets are for Node 24: set ACTION_NODE.)'}`
export const EMPTY_RUN = { args: ['-e', '0'], verify() {} }

const scratch = mkdtempSync(join(tmpdir(), 'version-ratchet-'))
process.on('exit', () => rmSync(scratch, { recursive: true }))
export const BASE_ENV = {
  PATH: process.env.PATH,
  HOME: scratch,
  LC_ALL: 'C',
  GIT_CONFIG_NOSYSTEM: '1',
  GITHUB_API_URL: 'http://127.0.0.1:0',
}
const PROBE = join(scratch, 'probe.cjs')
writeFileSync(PROBE, "process.on('exit', () => console.error(`peak ${process.resourceUsage().maxRSS}`))")

export function makeFolder() {
  return mkdtempSync(join(scratch, 'folder-'))
}

/** Processor time in seconds, git's included, as the shell's `times` counts it. */
async function execute({ args, env, cwd, verify }) {
  const files = { GITHUB_OUTPUT: join(scratch, 'output'), GITHUB_STEP_SUMMARY: join(scratch, 'summary') }
  for (const path of Object.values(files)) writeFileSync(path, '')
  const { stdout, stderr } = await promisify(execFile)('bash', ['-c', '"$@"; times >&2', 'bash', NODE, ...args], {
    env: { ...BASE_ENV, ...files, ...env },
    cwd,
    maxBuffer: Infinity,
  })
  verify({ stdout, stderr, outputs: readFileSync(files.GITHUB_OUTPUT, 'utf8') })
  const children = stderr.trim().split('\n').at(-1)
  const seconds = Array.from(children.matchAll(/(\d+)m([\d.]+)s/g)).reduce(
    (sum, [, minutes, rest]) => sum + minutes * 60 + Number(rest),
    0,
  )
  return { seconds, stderr }
}

/** The median time of each run. */
export async function takeTurns(runs, rounds) {
  const times = runs.map(() => [])
  for (let round = 0; round < rounds; round++) {
    for (const [index, run] of runs.entries()) times[index].push((await execute(run)).seconds)
  }
  return times.map((all) => all.sort((a, b) => a - b)[rounds >> 1])
}

/** Node's peak memory, in megabytes. */
export async function peakOf(run) {
  const { stderr } = await execute({ ...run, args: ['--require', PROBE, ...run.args] })
  return Number(/^peak (\d+)/m.exec(stderr)[1]) / 1024
}

/** The value, with only the fields that `shape` has, at any depth. */
export function cutTo(shape, value) {
  if (typeof shape !== 'object' || typeof value !== 'object') return value
  if (Array.isArray(value)) return value.map((item, index) => cutTo(shape[index], item))
  return Object.fromEntries(Object.keys(shape).map((key) => [key, cutTo(shape[key], value[key])]))
}

/** A run of the action, whose result must have the `expected` fields. */
export function actionRun(env, expected) {
  const verify = ({ outputs }) => {
    const result = JSON.parse(/^json=(.*)/m.exec(outputs)[1])
    deepStrictEqual(cutTo(expected, result), expected, `A wrong answer: ${result.message}`)
  }
  return { args: [resolve('dist/index.js')], env, verify }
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
