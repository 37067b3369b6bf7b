// Runs a workflow under nektos/act, with the built action. Its jobs run on this machine, with no Docker.
import { chmodSync, cpSync, readFileSync, symlinkSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { scratch, start } from '../support/process.js'

/** What a copy of the action needs. act copies it for each job. */
export const BUILT = scratch()
for (const name of ['action.yml', 'package.json', 'dist']) cpSync(name, join(BUILT, name), { recursive: true })

const ACTIONS = {
  'OWNER/version-ratchet@v1': BUILT,
  'actions/checkout@v6': resolve('__tests__/real/stand-ins/checkout'),
  'release-drafter/release-drafter@v7': resolve('__tests__/real/stand-ins/release-drafter'),
}
const OFFLINE = ['--no-cache-server', '--container-daemon-socket', '-', '--action-offline-mode']

/** A program that only notes how it was called. */
export const recorder = (name) => `#!/bin/sh\necho ${name} "$@" >> "$CALLS"\n`

const bin = scratch({ gh: recorder('gh') })
chmodSync(join(bin, 'gh'), 0o755)
symlinkSync(process.env.ACTION_NODE, join(bin, 'node'))
export const PATH = `${bin}:${process.env.PATH}`

function readLog(text) {
  const entries = text.split('\n').flatMap((line) => (line.startsWith('{') ? JSON.parse(line) : []))
  const results = entries.filter(({ jobResult }) => jobResult && jobResult !== 'skipped')
  const checks = entries.filter(({ command, name }) => command === 'set-output' && name === 'json')
  return {
    jobs: results.map(({ jobID, jobResult }) => `${jobID} ${jobResult}`).sort(),
    checks: Object.fromEntries(checks.map(({ jobID, arg }) => [jobID, JSON.parse(arg)])),
    log: entries.map(({ jobID, msg }) => `${jobID}: ${msg.trim()}`).join('\n') || text,
  }
}

/**
 * act's own `actions/checkout` copies `cwd`; with no `cwd`, the stand-in fetches. It gives the jobs that ran with their
 * ends, the check's result in each, and the `calls` of `gh` and `./publish.sh`.
 */
export async function act(workflow, { name, payload, token, env, cwd }) {
  const home = scratch({ 'workflow.yml': workflow, 'event.json': JSON.stringify(payload), calls: '' })
  const variables = { ...env, SHA_REF: env.GITHUB_SHA, CALLS: join(home, 'calls') }
  const args = [
    [name, '--json', '--workflows', join(home, 'workflow.yml'), '--eventpath', join(home, 'event.json')],
    ['--platform', 'ubuntu-latest=-self-hosted', '--secret', `GITHUB_TOKEN=${token}`, ...OFFLINE],
    cwd ? [] : ['--no-skip-checkout'],
    ...Object.entries(ACTIONS).map((pair) => ['--local-repository', pair.join('=')]),
    ...Object.entries(variables).map((pair) => ['--env', pair.join('=')]),
  ]
  const options = { cwd: cwd ?? scratch(), env: { PATH, HOME: home, TMPDIR: home, ACT_DISABLE_VERSION_CHECK: '1' } }
  const { code, stdout, stderr } = await start('act', args.flat(), options)
  const calls = readFileSync(variables.CALLS, 'utf8').split('\n').filter(Boolean).sort()
  return { code, calls, ...readLog(`${stdout}\n${stderr}`) }
}

/** Runs `assertions`, and adds the log to their failure. */
export function explained({ log }, assertions) {
  try {
    assertions()
  } catch (error) {
    throw new Error(`${error.message}\n\n${log.replace(/^.*(::set-output::|LocalRepositoryCache|⭐).*\n/gmu, '')}`, {
      cause: error,
    })
  }
}
