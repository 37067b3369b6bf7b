// The version core against node-semver and compare-versions: text in, answer out.
import * as small from 'compare-versions'
import { deepStrictEqual } from 'node:assert'
import semver from 'semver'
import * as ours from '../../dist/lib/index.js'
import { seededRandom } from '../random.js'

export const title = 'The core on 50,000 distinct versions: times the speed of the faster peer'

const ROUNDS = 15
const RANGES = ['^12.3.0', '~7.20.4', '>=3.0.0 <25.10.0', '1.2.3 - 9.8.7 || >=30.0.0']

function makeVersions() {
  const { below, pick } = seededRandom(2026)
  const versions = new Set()
  while (versions.size < 50_000) {
    const label = versions.size % 4 === 0 ? `-${pick(['alpha', 'beta', 'rc'])}.${below(20)}` : ''
    versions.add(`${1 + below(40)}.${below(50)}.${below(60)}${label}`)
  }
  // Flat strings, as a file or a reply would give them.
  return JSON.parse(JSON.stringify([...versions]))
}

const versions = makeVersions()
const neighbours = [...versions.slice(1), versions[0]]
const rangeFor = (index) => RANGES[index % RANGES.length]

// Each contender has a loop of its own, so that none shares a call site with another.
const TASKS = [
  {
    name: 'parse',
    target: 3,
    // compare-versions exports no parser.
    contenders: {
      ours: () => versions.map((text) => ours.parseVersion(text)),
      'node-semver': () => versions.map((text) => semver.parse(text)),
    },
    answer: (parsed) =>
      parsed.map(({ major, minor, patch, prerelease }) => [major, minor, patch, [prerelease].flat().join('.')]),
  },
  {
    name: 'compare',
    target: 1.5,
    contenders: {
      ours: () => versions.map((text, index) => ours.compareVersions(text, neighbours[index])),
      'node-semver': () => versions.map((text, index) => semver.compare(text, neighbours[index])),
      'compare-versions': () => versions.map((text, index) => small.compareVersions(text, neighbours[index])),
    },
  },
  {
    name: 'satisfies',
    target: 3,
    contenders: {
      ours: () => versions.map((text, index) => ours.satisfies(text, rangeFor(index))),
      'node-semver': () => versions.map((text, index) => semver.satisfies(text, rangeFor(index))),
      'compare-versions': () => versions.map((text, index) => small.satisfies(text, rangeFor(index))),
    },
    // compare-versions lacks npm's prerelease rule, so it is held to the stable versions only.
    answer: (verdicts, peer) =>
      verdicts.filter((_, index) => peer !== 'compare-versions' || !versions[index].includes('-')),
  },
  {
    name: 'sort',
    target: 2.5,
    contenders: {
      ours: () => ours.sortVersions(versions),
      'node-semver': () => versions.map((text) => semver.parse(text)).sort((a, b) => a.compare(b)),
    },
    answer: (sorted) => sorted.map(String),
  },
]

export function* measure() {
  for (const { name, target, contenders, answer = (result) => result } of TASKS) {
    const peers = Object.keys(contenders).slice(1)
    for (const peer of peers)
      deepStrictEqual(
        answer(contenders.ours(), peer),
        answer(contenders[peer](), peer),
        `${name}: ${peer} answers otherwise`,
      )

    const times = Object.fromEntries(Object.keys(contenders).map((who) => [who, []]))
    for (let round = 0; round < ROUNDS; round++) {
      for (const [who, run] of Object.entries(contenders)) {
        const start = performance.now()
        run()
        times[who].push(performance.now() - start)
      }
    }
    const median = (who) => times[who].sort((a, b) => a - b)[ROUNDS >> 1]
    const [faster] = peers.sort((a, b) => median(a) - median(b))
    const ratio = median(faster) / median('ours')
    yield { name, figure: `${ratio.toFixed(1)} × ${faster} (at least ${target})`, holds: ratio >= target }
  }
}
