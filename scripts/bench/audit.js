// What the audit costs on a long history, and how that grows.
import { deepStrictEqual, ok } from 'node:assert'
import { resolve } from 'node:path'
import { importClone } from './clone.js'
import { growth } from './growth.js'
import { cutTo, EMPTY_RUN, IS_RUNNERS_NODE, peakOf, takeTurns, UNDER_NODE } from './process.js'

export const title = `The audit: times the processor time of an empty process, and its growth${UNDER_NODE}`

const COMMAND = [resolve('dist/lib/cli/bin.js'), 'audit']
const ROUNDS = 9
const TARGET = 15
/** For histories that are as untidy as real ones. */
const REAL_TARGET = 30

/** Each letter is doubled, so that no name is one slip from another. */
function nameOf(n) {
  return Array.from(n.toString(26).padStart(3, '0'), (digit) => (parseInt(digit, 26) + 10).toString(36).repeat(2)).join(
    '',
  )
}

/** The versions of a series as they are made. Each line has a candidate and two releases, and later a backport. */
function* versions() {
  const lineOf = (n) => `${1 + Math.floor(n / 20)}.${n % 20}`
  for (let n = 0; ; n++) {
    const [line, before] = [lineOf(n), lineOf(n - 1)]
    yield { version: `${line}.0-rc.1`, status: n === 0 ? 'first-release' : 'ok' }
    yield { version: `${line}.0`, status: 'ok' }
    yield { version: `${line}.1`, status: 'ok' }
    if (n > 0) yield { version: `${before}.2`, status: 'backport', from: `${before}.1` }
  }
}

/** The series take turns, and each tag has a commit of its own. A single series has bare tags. */
async function auditRun(seriesCount, tagsEach) {
  const names = Array.from({ length: seriesCount }, (_, n) => nameOf(n))
  const manifests = names.map((name) => [`packages/${name}/package.json`, JSON.stringify({ name, version: '0.0.0' })])
  const commits = [{ files: Object.fromEntries(manifests) }]
  const places = new Map()
  const expected = []
  for (const { version, status, from } of versions()) {
    if (expected.length === seriesCount * tagsEach) break
    for (const name of names) {
      const prefix = seriesCount === 1 ? 'v' : `${name}@`
      const tag = prefix + version
      places.set(tag, commits.length)
      commits.push({ tags: [tag], ...(from && { branch: 'backports', parents: [places.get(prefix + from)] }) })
      expected.push({ tag, status, ...(from && { previousTag: prefix + from }) })
    }
  }
  return replayOf(commits, expected)
}

/** `expected` has some fields of each tag's verdict. */
async function replayOf(commits, expected) {
  const { folder: cwd } = importClone(commits)

  // The picture is what is timed. It shows only the counts, so each verdict is checked once beforehand.
  const verifyEach = ({ stdout }) => deepStrictEqual(cutTo(expected, JSON.parse(stdout).releases), expected)
  await takeTurns([{ args: [...COMMAND, '--json'], cwd, verify: verifyEach }], 1)
  const refused = expected.filter(({ valid }) => valid === false).length
  const counts = `${expected.length} tags replayed: ${expected.length - refused} would have passed, ${refused} refused.`
  const verify = ({ stdout, stderr }) => ok(stdout.includes(counts), `A wrong answer: ${stdout}${stderr}`)
  return { args: COMMAND, cwd, verify }
}

/** As real histories are: ten commits to a release, forty folders, and a manifest that each release rewrites. */
function withManifests(count) {
  const folders = Array.from({ length: 40 }, (_, n) => `${nameOf(n)}/index.js`)
  const commits = [{ files: Object.fromEntries(folders.map((path) => [path, ''])) }]
  const expected = []
  for (const { version, status, from } of versions()) {
    if (expected.length === count) break
    if (from) continue
    for (let n = 0; n < 9; n++) commits.push({ files: { [folders[commits.length % 40]]: `${commits.length}` } })
    commits.push({ tags: [`v${version}`], files: { 'package.json': JSON.stringify({ name: 'kit', version }) } })
    expected.push({ tag: `v${version}`, status })
  }
  return replayOf(commits, expected)
}

function withTags(expected) {
  return replayOf([{}, ...expected.map(({ tag }) => ({ tags: [tag] }))], expected)
}

/** Until there are three series, a new prefix is taken for a slip. */
function withNewPrefixes(count) {
  const verdictOf = (n) => (n === 1 || n === 2 ? { valid: false } : { status: 'first-release' })
  return withTags(Array.from({ length: count }, (_, n) => ({ tag: `${nameOf(n)}@1.0.0`, ...verdictOf(n) })))
}

/** Every other tag is no version. */
function withUnreadable(count) {
  return withTags(
    Array.from({ length: count }, (_, n) =>
      n % 2 === 0 ? { tag: `v1.${n / 2}.0`, valid: true } : { tag: `v1.${n >> 1}.0-ready_${n}!`, valid: false },
    ),
  )
}

async function beside(name, run, target) {
  const [audit, empty] = await takeTurns([run, EMPTY_RUN], ROUNDS)
  return {
    name,
    figure: `${(audit / empty).toFixed(1)} × (at most ${target}), peak ${Math.round(await peakOf(run))} MB`,
    holds: IS_RUNNERS_NODE ? audit / empty <= target : undefined,
  }
}

export async function* measure() {
  const usual = await auditRun(100, 34)
  const tiny = await auditRun(1, 7)
  yield await beside('3,400 tags in 100 series', usual, TARGET)
  yield await beside('1,000 tags, each with a manifest', await withManifests(1000), REAL_TARGET)
  for (const [name, make] of [
    ['new prefixes', withNewPrefixes],
    ['tags, half unread', withUnreadable],
  ]) {
    const large = await make(3000)
    yield await beside(`3,000 ${name}`, large, REAL_TARGET)
    yield await growth(`300 to 3,000 ${name}`, [tiny, await make(300), large])
  }
  yield await growth('to 34,000 tags in 100 series', [tiny, usual, await auditRun(100, 340)])
  yield await growth('to 34,000 tags in 1,000 series', [tiny, usual, await auditRun(1000, 34)])
  yield await growth('3,400 to 34,000 in one series', [tiny, await auditRun(1, 3400), await auditRun(1, 34_000)])
}
