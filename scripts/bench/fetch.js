// What a shallow clone with no API pays to see a long history, beside a full fetch of it.
import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { importClone } from './clone.js'
import { actionRun, BASE_ENV, makeFolder, tagPush, takeTurns } from './process.js'

export const title = "The scratch fetch on 50,000 commits: its share of a full fetch's processor time and bytes"

const COMMITS = 50_000
const ROUNDS = 3
const MOST_SHARE = 0.5

const manifest = (version) => ({ 'package.json': JSON.stringify({ name: 'app', version }) })
const lineOf = (n) => `${createHash('sha1').update(`${n}`).digest('hex')}\n`

/** Each commit replaces the oldest line of one of 1,000 files. The last ones are a backport and a pull request. */
function makeOrigin() {
  const commits = Array.from({ length: COMMITS }, (_, n) => {
    const text = Array.from({ length: 10 }, (_, age) => lineOf(n - age * 1000)).join('')
    return { files: { [`src/${n % 40}/${n % 1000}.js`]: text } }
  })
  const [fork, release] = [COMMITS - 2000, COMMITS - 1000]
  commits[fork] = { tags: ['v1.4.2'], files: manifest('1.4.2') }
  commits[release] = { tags: ['v2.0.0'], files: manifest('2.0.0') }
  commits.push({ branch: 'old', parents: [fork], tags: ['v1.4.3'], files: manifest('1.4.3') })
  commits.push({ branch: 'topic', parents: [release], files: manifest('2.1.0') })
  const { folder, git, ids } = importClone(commits)
  git(['config', 'uploadpack.allowFilter', 'true'])
  git(['repack', '-a', '-d', '-f', '-q', '--write-bitmap-index'])
  return { url: pathToFileURL(folder).href, backport: ids.at(-2), topic: ids.at(-1) }
}

function shallowClone(url, branch) {
  const folder = makeFolder()
  execFileSync('git', ['clone', '--quiet', '--depth=1', '--no-tags', '--branch', branch, url, folder], {
    env: BASE_ENV,
  })
  return folder
}

/** What `fetch-depth: 0` does, started through Node as the action is. */
function fullFetch(url) {
  const script = `const [url, folder] = process.argv.slice(1)
    fs.rmSync(folder, { recursive: true, force: true })
    child_process.execFileSync('git', ['clone', '--quiet', '--bare', url, folder])`
  return { args: ['-e', script, url, makeFolder()], verify() {} }
}

/** Git copies each pack that it receives to this file. */
async function megabytesOf(run) {
  const file = join(makeFolder(), 'packs')
  await takeTurns([{ ...run, env: { ...run.env, GIT_TRACE_PACKFILE: file } }], 1)
  const { size } = statSync(file)
  rmSync(file)
  return size / 1e6
}

export async function* measure() {
  const { url, backport, topic } = makeOrigin()
  const pushed = tagPush({ folder: shallowClone(url, 'old'), commit: backport }, 'v1.4.3', 'auto')
  const change = { GITHUB_WORKSPACE: shallowClone(url, 'topic'), GITHUB_SHA: topic, INPUT_BASE: 'main' }
  const runs = {
    'a backport': actionRun(pushed, { status: 'backport', previousTag: 'v1.4.2' }),
    'a change, against its base': actionRun(change, { status: 'ok', version: '2.1.0', previousVersion: '2.0.0' }),
  }
  const full = fullFetch(url)
  const [fullSeconds, ...seconds] = await takeTurns([full, ...Object.values(runs)], ROUNDS)
  const fullMegabytes = await megabytesOf(full)
  yield { name: 'a full fetch', figure: `${fullMegabytes.toFixed(1)} MB` }
  for (const [at, [name, run]] of Object.entries(runs).entries()) {
    const [time, megabytes] = [seconds[at] / fullSeconds, await megabytesOf(run)]
    const bytes = megabytes / fullMegabytes
    yield {
      name,
      figure: `time ${time.toFixed(2)} ×, bytes ${bytes.toFixed(2)} × (at most ${MOST_SHARE}), ${megabytes.toFixed(1)} MB`,
      holds: bytes <= MOST_SHARE,
    }
  }
}
