// Runs the built action as GitHub's runner does, and checks what must hold for every run.
import { expect } from '@jest/globals'
import { existsSync, readFileSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parse } from 'yaml'
import { startHere } from './bundle.js'
import { filesBelow, readRefs } from './git-files.js'
import { startGitHub, TOKEN } from './github.js'
import { scratch, start } from './process.js'
import { checkOut, git, makeOrigin } from './repository.js'

export const ACTION = parse(readFileSync('action.yml', 'utf8'))

/** The two usual set-ups: a default checkout with the job's token, and a full clone with no token. */
export const WAYS = [
  ['the API', { checkout: 'shallow', token: TOKEN }],
  ['git', { checkout: 'full', token: '' }],
]

/** Each takes the function that finds a ref's commit. `ref` is what is checked out, and `GITHUB_REF` unless `env` says otherwise. */
export const events = {
  push:
    (branch = 'main') =>
    () => ({ name: 'push', ref: `refs/heads/${branch}`, payload: { ref: `refs/heads/${branch}` } }),
  tag: (tag, more) => () => ({
    name: 'push',
    ref: `refs/tags/${tag}`,
    payload: { ref: `refs/tags/${tag}`, created: true, ...more },
  }),
  other: (name, ref, payload, env) => () => ({ name, ref, payload, env }),
  /** The history must end in `testMerge`. */
  pull:
    ({ name = 'pull_request', base = 'main', checkedOut, merged = false } = {}) =>
    (commit) => ({
      name,
      ref: name === 'pull_request' ? 'refs/pull/1/merge' : 'refs/heads/main',
      checkedOut,
      payload: {
        pull_request: {
          merged,
          merge_commit_sha: commit('refs/pull/1/merge'),
          head: { sha: commit('refs/pull/1/merge^2') },
          // As stale as GitHub's can be.
          base: { ref: base, sha: commit('refs/pull/1/merge^2^') },
        },
      },
    }),
  queue: () => (commit) => ({
    name: 'merge_group',
    ref: 'refs/pull/1/merge',
    payload: {
      merge_group: {
        head_sha: commit('refs/pull/1/merge'),
        base_sha: commit('refs/pull/1/merge^1'),
        base_ref: 'refs/heads/main',
      },
    },
  }),
  release:
    (tag, isPrerelease = false) =>
    () => ({
      name: 'release',
      ref: `refs/tags/${tag}`,
      payload: { release: { tag_name: tag, prerelease: isPrerelease } },
      env: { GITHUB_REF: '' },
    }),
  /** A `workflow_run` after a workflow that ran for the tag or branch `name`, which was then at `at`. */
  after:
    (name, { at = name, checkedOut, ...first } = {}) =>
    (commit) => ({
      name: 'workflow_run',
      ref: 'refs/heads/main',
      checkedOut,
      payload: {
        repository: { default_branch: 'main' },
        workflow_run: { event: 'push', head_branch: name, head_sha: commit(at), pull_requests: [], ...first },
      },
    }),
}

export function testMerge(head = 'topic', base = 'main') {
  return { on: 'refs/pull/1/merge', from: base, merge: head }
}

function readOutputs(text) {
  return Object.fromEntries(
    text
      .trimEnd()
      .split('\n')
      .map((line) => line.split(/=(.*)/s, 2)),
  )
}

function readAnnotations(lines, level) {
  return lines.flatMap((line) => {
    const [, properties, message] = new RegExp(`^::${level} ?(.*?)::(.*)`).exec(line) ?? []
    return message === undefined
      ? []
      : [{ ...Object.fromEntries(properties.split(',').map((pair) => pair.split('='))), message }]
  })
}

function stateOf(clone) {
  const dotGit = join(clone, '.git')
  if (!existsSync(dotGit)) return ''
  const gitDir = statSync(dotGit).isFile() ? resolve(clone, git(clone, 'rev-parse', '--git-common-dir')) : dotGit
  const files = ['config', 'HEAD', 'shallow'].map((name) => join(gitDir, name)).filter(existsSync)
  return [
    [...readRefs(gitDir)],
    filesBelow(gitDir, 'objects/').sort(),
    ...files.map((path) => readFileSync(path, 'utf8')),
  ]
}

function expectSoundRun({ code, log, outputs, summary, errors }) {
  expect(Object.keys(outputs).sort()).toEqual(Object.keys(ACTION.outputs).sort())
  expect(code === 1).toBe(errors.length > 0)
  expect(log + summary + outputs.json).not.toContain(TOKEN)
  expect(log).not.toMatch(/^\s+at .*:\d+:\d+|##\[|^\s*::(?!error|warning)/m)
  expect(summary).toMatch(/^<h3>/)
  expect(summary.trimEnd()).not.toMatch(/\n\s*\n|<(?!\/?(h3|table|tr|th|td|p|b|ul|li|code|pre|sub|blockquote)[ >])/)
  for (const finding of JSON.parse(outputs.json).findings) expect(finding.cure).not.toBe('')
}

/**
 * A job up to its step: the workspace, a running stand-in, and the runner's variables. `prepare(workspace, origin)` runs
 * after the checkout. `env` may be a function of the stand-in.
 */
export async function stageJob({
  history,
  origin = makeOrigin(history),
  event = events.push(),
  checkout = 'shallow',
  api,
  prepare,
  env,
}) {
  const commits = {}
  const commit = (ref) => (commits[ref] ??= git(origin, 'rev-parse', `${ref}^{commit}`))
  const { name, ref, payload, checkedOut = ref, env: eventEnv } = event(commit)
  const workspace = checkOut(origin, checkedOut, checkout)
  await prepare?.(workspace, origin)
  const temp = scratch({ event: JSON.stringify(payload), output: '', summary: '' })
  const github = await startGitHub(origin, api)
  const variables = {
    ...github.env,
    GITHUB_WORKSPACE: workspace,
    GITHUB_EVENT_NAME: name,
    GITHUB_EVENT_PATH: join(temp, 'event'),
    GITHUB_OUTPUT: join(temp, 'output'),
    GITHUB_STEP_SUMMARY: join(temp, 'summary'),
    GITHUB_REF: ref,
    GITHUB_SHA: commit(ref),
    ...eventEnv,
    ...(typeof env === 'function' ? env(github) : env),
  }
  return { origin, workspace, temp, github, variables }
}

function startApart(main, options) {
  return start(process.env.ACTION_NODE ?? process.execPath, [resolve(main)], options)
}

/** The action in a process of its own. It takes what `stageJob` takes. */
export function runAction(job) {
  return runStep(startApart, job)
}

/** The same in this process, for a test that is not about the process. Under `ACTION_NODE` it is `runAction`. */
export function runBundle(job) {
  return runStep(process.env.ACTION_NODE ? startApart : startHere, job)
}

async function runStep(launch, { inputs, token = TOKEN, ...job }) {
  const { origin, workspace, temp, github, variables } = await stageJob(job)
  const defaults = Object.entries(ACTION.inputs).map(([key, input]) => [key, input.default ?? ''])
  const given = Object.entries({ ...Object.fromEntries(defaults), token, ...inputs })

  const before = stateOf(workspace)
  const env = Object.fromEntries(given.map(([key, value]) => [`INPUT_${key.toUpperCase()}`, String(value)]))
  const { code, stdout, stderr } = await launch(ACTION.runs.main, {
    cwd: workspace,
    env: { ...env, ...variables },
  }).finally(github.stop)

  const log = stdout + stderr
  const lines = log.split(/[\r\n]/)
  const outputs = readOutputs(readFileSync(join(temp, 'output'), 'utf8'))
  const summary = readFileSync(join(temp, 'summary'), 'utf8')
  const run = {
    code,
    log,
    outputs,
    summary,
    errors: readAnnotations(lines, 'error'),
    warnings: readAnnotations(lines, 'warning'),
  }
  expectSoundRun(run)
  expect(stateOf(workspace)).toEqual(before)
  return { ...run, ...outputs, requests: github.requests, workspace, origin }
}

/** Matches a text that holds all of `parts`. */
export function saying(...parts) {
  return expect.stringMatching(new RegExp(parts.map((part) => `(?=[^]*${part.replace(/[^\w\s]/g, '\\$&')})`).join('')))
}
