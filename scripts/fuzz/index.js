// Fuzzes the built parsers: any input must give a value or our own error.
// Usage: npm run fuzz [-- --seed N] [--minutes N]
// With no --minutes it makes a fixed number of inputs and reads no clock. With it, it also looks for superlinear time.
import { parseArgs } from 'node:util'
import { seededRandom } from '../random.js'
import { mutate, stretcher } from './mutate.js'
import { TARGETS } from './targets.js'

const SHORT_RUN = 40_000
const STRETCH_EVERY = 400
const LARGEST_CORPUS = 200
/** For eight times the length, linear is 8 and quadratic is 64. Below the floor, a timing is noise. */
const MOST_GROWTH = 24
const FLOOR_MS = 60

const { values } = parseArgs({ options: { seed: { type: 'string', default: '1' }, minutes: { type: 'string' } } })
const random = seededRandom(Number(values.seed))
const deadline = values.minutes && Date.now() + values.minutes * 60_000
const groups = new Map(
  TARGETS.map(({ group }) => [
    group,
    { targets: TARGETS.filter((each) => each.group === group), inputs: 0, accepted: 0 },
  ]),
)
const finds = new Map()

function record(target, what, input) {
  const key = `${target.name}: ${what}`
  if (!finds.has(key)) console.log(`FOUND ${key}\n  ${JSON.stringify(input.slice(0, 1500))}`)
  finds.set(key, input)
}

/** Whether the input gave a value. */
async function attempt(target, input) {
  try {
    await target.run(input)
    return true
  } catch (error) {
    if (!(target.refusal && error instanceof target.refusal)) record(target, String(error).split('\n')[0], input)
    else if (error.message.length > 2000 || /[\r\n]/.test(error.message))
      record(target, 'a message that is long, or not one line', input)
    return false
  }
}

async function isSuperlinear(target, stretch) {
  const [short, long] = target.lengths.map(stretch)
  const time = async (input) => {
    const start = performance.now()
    await attempt(target, input)
    return performance.now() - start
  }
  // It has to show three times, since one pause of the collector can fake it.
  for (let round = 0; round < 3; round++) {
    const slow = await time(long)
    if (slow < FLOOR_MS || slow < MOST_GROWTH * (await time(short))) return false
  }
  return true
}

// Manifests have most of the grammars, so they get half of the turns.
const turns = [...groups.values(), ...Array(groups.size - 2).fill(groups.get('manifests'))]
for (let count = 1; deadline ? Date.now() < deadline : count <= SHORT_RUN; count++) {
  const group = random.pick(turns)
  const target = random.pick(group.targets)
  const corpus = (target.corpus ??= [...target.seeds])
  const input = mutate(random.pick(corpus), random.pick(group.targets).seeds, random)
  group.inputs++
  if (await attempt(target, input)) {
    group.accepted++
    // What a parser accepts is a better start for the next change than what it refuses at once.
    if (input.length < 2000) corpus[Math.min(corpus.length, target.seeds.length + random.below(LARGEST_CORPUS))] = input
  }
  if (count % STRETCH_EVERY !== 0) continue
  const stretch = stretcher(input, random)
  if (!deadline) await attempt(target, stretch(target.lengths[0]))
  else if (await isSuperlinear(target, stretch))
    record(target, 'time grows faster than length', stretch(input.length + 200))
}

for (const [name, { inputs, accepted }] of groups) console.log(`${name}: ${inputs} inputs, ${accepted} accepted`)
console.log(`Seed ${values.seed}: ${finds.size} finds`)
process.exitCode = finds.size > 0 ? 1 : 0
