// Fuzzes the built product: any input must give a value that keeps its target's laws, or our own error.
// Usage: npm run fuzz [-- --seed N] [--minutes N] [--only GROUP,TARGET,...]
// With no --minutes it makes a fixed number of inputs and reads no clock. With it, it also looks for superlinear time.
import { parseArgs } from 'node:util'
import { seededRandom } from '../random.js'
import { mutate, shrink, stretcher } from './mutate.js'
import { TARGETS } from './targets.js'

const SHORT_RUN = 30_000
const STRETCH_EVERY = { short: 400, timed: 40 }
const LARGEST_CORPUS = 200
/** Longer inputs are neither kept nor shrunk. */
const LONGEST_KEPT = 2000
/** For eight times the length, linear is 8 and quadratic is 64. Below the floor, a timing is noise. */
const MOST_GROWTH = 24
const FLOOR_MS = 60
/** Manifests have most of the grammars, and one input for learning is several whole checks. Other groups get two. */
const TURNS = { manifests: 12, learning: 1 }

const { values } = parseArgs({
  options: { seed: { type: 'string', default: '1' }, minutes: { type: 'string' }, only: { type: 'string' } },
})
const wanted = values.only?.split(',')
if (wanted?.some((word) => !TARGETS.some(({ group, name }) => word === group || word === name))) {
  console.error(`--only takes a target's name, or: ${[...new Set(TARGETS.map(({ group }) => group))].join(', ')}.`)
  process.exit(2)
}
const targets = TARGETS.filter(({ group, name }) => !wanted || wanted.includes(group) || wanted.includes(name))
const groups = new Map(
  targets.map(({ group }) => [
    group,
    { targets: targets.filter((each) => each.group === group), inputs: 0, accepted: 0, stretched: 0 },
  ]),
)
const random = seededRandom(Number(values.seed))
const deadline = values.minutes && Date.now() + values.minutes * 60_000
const finds = new Set()

/** With no `fault` and no `isAccepted`, the input was rightly refused. */
async function attempt(target, input) {
  try {
    await target.run(input)
    return { isAccepted: true }
  } catch (error) {
    if (!(target.refusal && error instanceof target.refusal)) return { fault: String(error).split('\n')[0] }
    const isUnruly = error.message.length > 2000 || /[\r\n]/.test(error.message)
    return isUnruly ? { fault: 'a message that is long, or not one line' } : {}
  }
}

/** Each fault of a target is shown once. */
async function record(target, fault, findInput) {
  const key = `${target.name}: ${fault}`
  if (finds.has(key)) return
  finds.add(key)
  console.log(`FOUND ${key}\n  ${JSON.stringify((await findInput()).slice(0, 1500))}`)
}

/** Whether the input gave a value. */
async function test(target, input) {
  const { isAccepted, fault } = await attempt(target, input)
  const stillFails = async (shorter) => (await attempt(target, shorter)).fault === fault
  if (fault) await record(target, fault, () => (input.length > LONGEST_KEPT ? input : shrink(input, stillFails)))
  return isAccepted
}

async function isSuperlinear(target, stretch) {
  const [short, long] = target.lengths.map(stretch)
  // Processor time, so that a busy machine does not fake it.
  const time = async (input) => {
    const start = process.cpuUsage()
    await test(target, input)
    const { user, system } = process.cpuUsage(start)
    return (user + system) / 1000
  }
  // It has to show three times, since one pause of the collector can fake it.
  for (let round = 0; round < 3; round++) {
    const slow = await time(long)
    if (slow < FLOOR_MS) return false
    // A file with a zero byte is refused at once if its length is odd, and else read as UTF-16.
    if (slow < MOST_GROWTH * Math.max(await time(short), await time(`${short} `))) return false
  }
  return true
}

// A target that refuses all of its seeds would test nothing but the refusal.
for (const target of targets) {
  const results = await Promise.all(target.seeds.map((seed) => attempt(target, seed)))
  if (!results.some(({ isAccepted }) => isAccepted)) await record(target, 'no seed is accepted', () => target.seeds[0])
}

const turns = [...groups].flatMap(([name, group]) => Array(TURNS[name] ?? 2).fill(group))
for (let count = 1; deadline ? Date.now() < deadline : count <= SHORT_RUN; count++) {
  const group = random.pick(turns)
  const target = random.pick(group.targets)
  const corpus = (target.corpus ??= [...target.seeds])
  const input = mutate(random.pick(corpus), random.pick(group.targets).seeds, random)
  group.inputs++
  if (await test(target, input)) {
    group.accepted++
    // What a parser accepts is a better start for the next change than what it refuses at once.
    if (input.length < LONGEST_KEPT)
      corpus[Math.min(corpus.length, target.seeds.length + random.below(LARGEST_CORPUS))] = input
  }
  if (count % STRETCH_EVERY[deadline ? 'timed' : 'short'] !== 0 || target.isSlow) continue
  const stretch = stretcher(input, random)
  group.stretched++
  if (!deadline) await test(target, stretch(target.lengths[0]))
  else if ((target.isSlow = await isSuperlinear(target, stretch)))
    await record(target, 'time grows faster than length', () => stretch(input.length + 200))
}

for (const [name, { inputs, accepted, stretched }] of groups)
  console.log(`${name}: ${inputs} inputs, ${accepted} accepted, ${stretched} stretched`)
console.log(`Seed ${values.seed}: ${finds.size} finds`)
process.exitCode = finds.size > 0 ? 1 : 0
