// Whether the action's time and memory grow in step with its input.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { makeClone, tagNames } from './clone.js'
import { actionRun, peakOf, tagPush, takeTurns } from './process.js'

export const title = 'Ten times the input: times the cost, less that of a tiny input'

const ROUNDS = 5
/** Ten is in step, and a hundred would be quadratic. The margin is for the noise in a difference of two timings. */
const MOST_GROWTH = 14

function withTags(count) {
  const tags = tagNames(count)
  return actionRun(tagPush(makeClone(tags), tags.at(-1), 'local'), { status: 'ok', previousTag: tags.at(-2) })
}

function withLockFile(megabytes) {
  const entry = (n) => [
    `node_modules/package-${n}`,
    {
      version: `1.${n % 97}.0`,
      integrity: `sha512-${'A'.repeat(86)}==`,
      dependencies: { left: '^1.0.0', pad: '~2.1.0' },
    },
  ]
  const bytesEach = JSON.stringify({ packages: Object.fromEntries([entry(99_999)]) }, undefined, 2).length - 24
  const packages = Object.fromEntries(Array.from({ length: (megabytes * 1e6) / bytesEach }, (_, n) => entry(n)))
  const { folder } = makeClone([])
  writeFileSync(join(folder, 'package-lock.json'), JSON.stringify({ packages, version: '2.0.0' }, undefined, 2))
  const env = { GITHUB_WORKSPACE: folder, 'INPUT_VERSION-FILE': 'package-lock.json', 'INPUT_PREVIOUS-VERSION': '1.0.0' }
  return actionRun(env, { status: 'ok', version: '2.0.0' })
}

/** `runs` are those of a tiny input, a small one, and one ten times that. */
export async function growth(name, runs) {
  const seconds = await takeTurns(runs, ROUNDS)
  const megabytes = []
  for (const run of runs) megabytes.push(await peakOf(run))

  const ratio = ([tiny, small, large]) => (large - tiny) / (small - tiny)
  const [time, memory] = [ratio(seconds), ratio(megabytes)]
  const figure = `time ${time.toFixed(1)} ×, memory ${memory.toFixed(1)} × (at most ${MOST_GROWTH}), peak ${Math.round(megabytes[2])} MB`
  return { name, figure, holds: time <= MOST_GROWTH && memory <= MOST_GROWTH }
}

export async function* measure() {
  yield await growth('100,000 to 1,000,000 tags', [4, 100_000, 1_000_000].map(withTags))
  yield await growth('a lock file, 3 to 30 MB', [0, 3, 30].map(withLockFile))
}
