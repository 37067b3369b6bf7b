// Opens a repository as a job would, and counts what its answers cost.
import { afterEach, expect } from '@jest/globals'
import { execFileSync } from 'node:child_process'
import { chmodSync, lutimesSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { openRepository } from '../../src/repository/open.js'
import { startGitHub, TOKEN } from '../support/github.js'
import { plainEnvironment, scratch } from '../support/process.js'
import { checkOut, git } from '../support/repository.js'

const GIT = execFileSync('sh', ['-c', 'command -v git']).toString().trim()
const running = []
afterEach(() => running.splice(0).forEach((stop) => stop()))

export const GITEA = { checkout: 'none', api: { isGitea: true } }

/** Each way has one source only, so that another cannot cover for it. */
export const WAYS = [
  ['git', { checkout: 'full', token: '', tagsFrom: 'local' }],
  ['the API', { checkout: 'none' }],
  ['a fetch from origin', GITEA],
]

export async function open(
  origin,
  { checkout = 'none', ref, workspace = checkOut(origin, ref, checkout), api, env, isJob = true, ...options } = {},
) {
  const github = await startGitHub(origin, api)
  running.push(github.stop)
  const bin = scratch({ log: '', git: `#!/bin/sh\necho "$*" >> "\${0%/*}/log"\nexec '${GIT}' "$@"\n` })
  chmodSync(join(bin, 'git'), 0o755)
  const plain = plainEnvironment()
  const { repository } = openRepository(
    {
      tagsFrom: 'auto',
      token: TOKEN,
      workingDirectory: isJob ? '.' : workspace,
      versionFile: [],
      versionPattern: '',
      ...options,
    },
    { ...plain, ...github.env, PATH: `${bin}:${plain.PATH}`, ...env },
    isJob ? workspace : undefined,
  )
  running.push(() => repository.close())
  const processes = () => readFileSync(join(bin, 'log'), 'utf8').split('\n').filter(Boolean)
  return {
    repository,
    workspace,
    requests: github.requests,
    targets: github.targets,
    gitRequests: github.gitRequests,
    processes,
  }
}

export function idOf(origin, ref) {
  return git(origin, 'rev-parse', `${ref}^{commit}`)
}

export async function textOf(files, path) {
  const bytes = await files.read(path)
  return bytes && Buffer.from(bytes).toString()
}

export function many(count, entry) {
  return Object.fromEntries(Array.from({ length: count }, (_, n) => entry(n)))
}

/** Puts on `branch` a commit that is made by editing a checkout of it. */
export function amend(origin, branch, edit) {
  const clone = checkOut(origin, `refs/heads/${branch}`)
  edit(clone)
  git(clone, 'commit', '--quiet', '--message=Edit')
  git(clone, 'push', '--quiet', 'origin', `HEAD:refs/heads/${branch}`)
}

export function addSubmodule(origin, branch, path) {
  amend(origin, branch, (clone) =>
    git(clone, 'update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},${path}`),
  )
}

/** Matches a RepositoryError by a part of its message, and of its cure. */
export function failure(message, cure = '') {
  return { message: expect.stringContaining(message), cure: expect.stringContaining(cure) }
}

export function age(folder) {
  const yesterday = new Date(Date.now() - 86_400_000)
  for (const path of ['', ...readdirSync(folder, { recursive: true })])
    lutimesSync(join(folder, path), yesterday, yesterday)
  return folder
}

/** A git that runs `script` for the commands that match. It fails from its 40th call on, so that no loop is endless. */
export function faultyGit(pattern = '*', script = ':') {
  const count = 'echo >> "${0%/*}/calls"; [ $(wc -l < "${0%/*}/calls") -lt 40 ] || exit 2'
  const bin = scratch({ git: `#!/bin/sh\n${count}\ncase "$*" in ${pattern}) ${script};; esac\nexec '${GIT}' "$@"\n` })
  chmodSync(join(bin, 'git'), 0o755)
  return { PATH: `${bin}:${process.env.PATH}` }
}
