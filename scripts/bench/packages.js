// What many packages cost the action: on a pull request with no checkout, and when all are checked in a clone.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { importClone } from './clone.js'
import { serveClone } from './github.js'
import { actionRun, makeFolder, peakOf, takeTurns } from './process.js'

export const title = 'The action on an npm workspace: requests, and times the processor time of a smaller repository'

const MOST_REQUESTS = 12
const PULL = { rounds: 15, target: 2 }
const ALL = { rounds: 5, target: 10 }
/** Of each package. Its next version has this as its patch number. */
const RELEASES = 3

/** A repository of one package has it at its root, under bare tags. */
function packagesOf(count) {
  const all = Array.from({ length: count }, (_, n) => {
    const name = `@acme/part-${n}`
    const version = (patch) => `${1 + (n % 7)}.${n % 11}.${patch}`
    const start = count === 1 ? '' : `packages/part-${n}/`
    return {
      name,
      version,
      tag: (patch) => (count === 1 ? 'v' : `${name}@`) + version(patch),
      files: (patch) => ({
        [`${start}package.json`]: JSON.stringify({ name, version: version(patch), main: 'src/index.js' }, undefined, 2),
        [`${start}src/index.js`]: `export const part = [${n}, ${patch}]\n`,
        [`${start}README.md`]: `# ${name}\n`,
      }),
    }
  })
  return all.sort((a, b) => (a.name < b.name ? -1 : 1))
}

function filesOf(packages, patch) {
  return Object.fromEntries(packages.flatMap(({ files }) => Object.entries(files(patch))))
}

function releasesOf(packages) {
  const root = { 'package.json': JSON.stringify({ private: true, workspaces: ['packages/*'] }) }
  return Array.from({ length: RELEASES }, (_, patch) => ({
    files: { ...root, ...filesOf(packages, patch) },
    tags: packages.map(({ tag }) => tag(patch)),
  }))
}

/** It changes and bumps one package, and runs on the test merge. */
async function pullRequest(count) {
  const packages = packagesOf(count)
  const { version, tag, files } = packages[count >> 1]
  const clone = importClone([
    ...releasesOf(packages),
    { branch: 'change', parents: [RELEASES - 1], files: files(RELEASES) },
    { branch: 'merge', parents: [RELEASES - 1, RELEASES], files: files(RELEASES) },
  ])
  const [head, merge] = clone.ids.slice(-2)
  const event = join(makeFolder(), 'event.json')
  const payload = {
    repository: { default_branch: 'main' },
    pull_request: { head: { sha: head }, base: { ref: 'main' } },
  }
  writeFileSync(event, JSON.stringify(payload))
  const api = await serveClone(clone)
  const env = {
    ...api.env,
    GITHUB_WORKSPACE: makeFolder(),
    GITHUB_EVENT_NAME: 'pull_request',
    GITHUB_EVENT_PATH: event,
    GITHUB_REF: 'refs/pull/1/merge',
    GITHUB_SHA: merge,
  }
  const bumped = {
    status: 'ok',
    version: version(RELEASES),
    previousVersion: version(RELEASES - 1),
    tag: tag(RELEASES),
  }
  const run = actionRun(env, count === 1 ? bumped : { status: 'ok', packages: [bumped] })
  await takeTurns([run], 1)
  return { run, requests: api.requests.length }
}

/** A push that bumps every package. One whose series was not found would be a `first-release`. */
function pushOfAll(count) {
  const packages = packagesOf(count)
  const { folder, ids } = importClone([...releasesOf(packages), { files: filesOf(packages, RELEASES) }])
  const env = {
    GITHUB_WORKSPACE: folder,
    GITHUB_EVENT_NAME: 'push',
    GITHUB_REF: 'refs/heads/main',
    GITHUB_SHA: ids.at(-1),
    'INPUT_TAGS-FROM': 'local',
  }
  const expected = packages.map(({ name, version }) => ({ name, status: 'ok', version: version(RELEASES) }))
  return actionRun(env, { status: 'ok', packages: expected })
}

async function ratio(name, [large, small], what, { rounds, target }) {
  const [more, less] = await takeTurns([large, small], rounds)
  const figure = `${(more / less).toFixed(1)} × ${what} (at most ${target}), peak ${Math.round(await peakOf(large))} MB`
  return { name, figure, holds: more / less <= target }
}

export async function* measure() {
  const [many, one] = [await pullRequest(200), await pullRequest(1)]
  const name = 'a change to 1 of 200 packages'
  yield { name, figure: `${many.requests} requests (at most ${MOST_REQUESTS})`, holds: many.requests <= MOST_REQUESTS }
  yield await ratio(name, [many.run, one.run], 'a lone package', PULL)
  yield await ratio('all of 2,000 packages', [2000, 200].map(pushOfAll), 'all of 200', ALL)
}
