// The check as the action calls it, but in this process: an event, a workspace and the stand-in go in, the result comes out.
import { readRun } from '../../src/action/event.js'
import { check } from '../../src/check/check.js'
import { openRepository } from '../../src/repository/open.js'
import { TOKEN } from '../support/github.js'
import { plainEnvironment } from '../support/process.js'
import { git, gitBytes, makeOrigin } from '../support/repository.js'
import { events, stageJob, testMerge } from '../support/runner.js'

/** Each way has one source only, so that the other cannot cover for it. */
export const NO_CHECKOUT = { checkout: 'none' }
export const CLONE = { checkout: 'full', token: '' }
export const SOURCES = [
  ['the API, with no checkout', NO_CHECKOUT],
  ['git, with no token', CLONE],
]

/** Adds lists, which `toMatchObject` holds to their length. */
export function digest(result) {
  const ofLevel = (wanted) => result.findings.filter(({ level }) => level === wanted)
  return {
    ...result,
    verdicts: result.packages.map(({ directory, status }) => `${directory || '.'} ${status}`),
    folders: result.packages.map(({ directory }) => directory || '.'),
    tags: result.releases.map(({ tag }) => tag),
    errors: ofLevel('error'),
    warnings: ofLevel('warning'),
  }
}

/** It takes what `runAction` takes, with the library's `options` for its inputs. */
export async function runCheck({ options, token = TOKEN, ...job }) {
  const { workspace, github, variables } = await stageJob(job)
  const env = { ...plainEnvironment(), ...variables }
  const open = (settings) => openRepository(settings, env, workspace)
  const result = await check({ token, ...options }, readRun(env), open).finally(github.stop)
  return { ...digest(result), requests: github.requests }
}

/** A pull request from the end of `history`, which is one commit or several. `null` deletes a file. */
export function pullOf(history, files, meanwhile = []) {
  const entries = Object.entries(files)
  const origin = makeOrigin([
    ...[history].flat(),
    { on: 'topic', from: 'main', files: Object.fromEntries(entries.filter(([, content]) => content !== null)) },
    ...[meanwhile].flat().map((commit) => ({ on: 'main', ...commit })),
    testMerge(),
  ])
  const deletions = entries.flatMap(([path, content]) => (content === null ? [`D ${path}`] : []))
  if (deletions.length > 0) {
    const head = ['committer Test <test@example.com> 1700000000 +0000', 'data 0']
    const tree = git(origin, 'rev-parse', 'refs/pull/1/merge^{tree}')
    const script = [
      ['commit refs/heads/topic', 'mark :1', ...head, 'from refs/heads/topic^0', ...deletions],
      ['commit refs/pull/1/merge', ...head, 'from refs/heads/main^0', 'merge :1', `M 040000 ${tree} ""`, ...deletions],
    ]
    gitBytes(origin, ['fast-import', '--quiet', '--force'], `${script.flat().join('\n')}\n`)
  }
  return { origin, event: events.pull() }
}
