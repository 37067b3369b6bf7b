// Projects for the tests of what is learnt: their manifests, and checks of them through git and through the API.
import { expect } from '@jest/globals'
import { renameSync } from 'node:fs'
import { join } from 'node:path'
import { checkRelease } from '../../src/index.js'
import { startGitHub, TOKEN } from '../support/github.js'
import { scratch } from '../support/process.js'
import { cloneOf, makeOrigin } from '../support/repository.js'
import { saying } from '../support/runner.js'

export const npm = (name, version, folder = '', more = {}) => ({
  [join(folder, 'package.json')]: JSON.stringify({ name, version, ...more }),
})
export const crate = (name, version, folder = '') => ({
  [join(folder, 'Cargo.toml')]: `[package]\nname = "${name}"\nversion = "${version}"\n`,
})
export const pom = (version, name = 'kit') => ({
  'pom.xml': `<project>\n  <artifactId>${name}</artifactId>\n  <version>${version}</version>\n</project>\n`,
})
export const python = (version = undefined) => ({
  'pyproject.toml': `[project]\nname = "kit"\n${version ? `version = "${version}"` : 'dynamic = ["version"]'}\n`,
})

/** A commit that writes files. */
export const having = (tags, ...files) => ({ tags, files: Object.assign({}, ...files) })
/** A commit on another branch, which starts at `from` if that is given. */
export const on = (branch, from, tags = '') => ({ on: branch, from, tags })

/** In a history, a string is one commit for each of its parts between commas. */
function commitsOf(history) {
  return [history].flat().flatMap((part) => (typeof part === 'string' ? part.split(',') : [part]))
}

const made = new Map()

/** No check changes a repository, so tests with the same history share one. */
function once(key, make) {
  const text = JSON.stringify(key)
  if (!made.has(text)) made.set(text, make())
  return made.get(text)
}

export function originOf(history, name = 'app') {
  return once([commitsOf(history), name], () => {
    const origin = join(scratch(), `${name}.git`)
    renameSync(makeOrigin(commitsOf(history)), origin)
    return origin
  })
}

async function checkWith(env, options) {
  const before = process.env
  process.env = { ...before, ...env }
  try {
    return await checkRelease(options)
  } finally {
    process.env = before
  }
}

/** A check through git, of the repository `name` at `branch`. With no files or branches to show, it needs no clone. */
export function check(history, { name = 'app', branch = 'main', folder = '', ...options }) {
  const origin = originOf(history, name)
  if (commitsOf(history).every((commit) => typeof commit === 'string'))
    return checkWith({ GITHUB_REPOSITORY: `acme/${name}` }, { workingDirectory: origin, ...options })
  const clone = once([origin, branch], () => cloneOf(origin, branch))
  return checkRelease({ workingDirectory: join(clone, folder), ...options })
}

/** A check with no clone, in a folder that holds `files`. `api` is for the stand-in. */
export async function checkByApi(history, { files = {}, ...options }, api = {}) {
  const { env, requests, stop } = await startGitHub(originOf(history), api)
  const settings = { workingDirectory: scratch(files), token: TOKEN, tagsFrom: 'github', ...options }
  return { ...(await checkWith(env, settings).finally(stop)), requests }
}

/** The check of `tag`, once it is pushed on a new commit of the history's last branch. */
export function push(history, tag, options = {}) {
  return check([...commitsOf(history), tag], { tag, ...options })
}

/** The check of a typed version, on a new commit of the history's last branch. */
export function type(history, version, options = {}) {
  return check([...commitsOf(history), ''], { version, ...options })
}

/** The check of a change to main that writes `files`. */
export function change(history, files, options = {}) {
  return check([...commitsOf(history), { ...on('topic', 'main'), files }], {
    branch: 'topic',
    base: 'origin/main',
    ...options,
  })
}

export function draft(history, tag, options = {}) {
  const releases = [{ tag_name: tag, draft: true, target_commitish: 'main' }]
  return checkByApi(history, { version: 'draft', ...options }, { releases })
}

export const warning = (...texts) => ({
  findings: [expect.objectContaining({ level: 'warning' })],
  said: saying(...texts),
})
export const QUIET = { findings: [] }
export const ok = (previousTag, more = {}) => ({ status: 'ok', previousTag, ...more })
export const refused = (status, ...texts) => ({ status, valid: false, message: saying(...texts) })

/** The result, with the words of all its findings as `said`. */
export async function told(checking) {
  const result = await checking
  return { ...result, said: result.findings.map(({ message, cure }) => `${message} ${cure}`).join('\n') }
}
