// Random ranges and versions. The numbers are few, so that bounds and versions meet often.
import fc from 'fast-check'
import type { Dialect } from '../../src/range/dialect.js'

type Text = fc.Arbitrary<string>

export const SEEDED = { seed: 20_260_101, numRuns: 300 }

const LABELS = ['-0', '-alpha.1', '-beta.2', '-beta.11', '-rc']
const NUMBERS = [0, 1, 2]
const CORES = NUMBERS.flatMap((x) => NUMBERS.flatMap((y) => NUMBERS.map((z) => `${x}.${y}.${z}`)))
export const VERSIONS = [...CORES, '3.0.0'].flatMap((core) => [core, ...LABELS.map((label) => core + label)])

const oneOf = (...choices: string[]): Text => fc.constantFrom(...choices)
const inRow = (...parts: Text[]): Text => fc.tuple(...parts).map((texts) => texts.join(''))
const joined = (item: Text, separator: Text): Text =>
  fc.tuple(fc.array(item, { minLength: 1, maxLength: 3 }), separator).map(([items, between]) => items.join(between))

const complete = inRow(oneOf(...CORES), oneOf('', '', '', '', ...LABELS), oneOf('', '', '', '+b.1'))
const short = oneOf(...NUMBERS.flatMap((x) => [`${x}`, ...NUMBERS.map((y) => `${x}.${y}`)]))
const wild = (...wildcards: string[]): Text => inRow(short, oneOf('.'), oneOf(...wildcards))
const partial = fc.oneof(complete, complete, short, wild('x', 'X', '*'))
const plain = fc.oneof(complete, short)
const [space, prefix] = [oneOf('', '', ' '), oneOf('', '', '', 'v')]
const comparisons = ['', '=', '<', '<=', '>', '>=']

const npmTerm = inRow(
  oneOf(...comparisons, '~', '~>', '^'),
  space,
  prefix,
  fc.oneof(partial, partial, oneOf('*', 'x.x')),
)
export const npmAlternative = fc.oneof(joined(npmTerm, oneOf(' ', '\t ')), inRow(partial, oneOf(' - '), partial))

const blangTerm = fc.oneof(
  inRow(oneOf(...comparisons, '=='), space, fc.oneof(complete, wild('x'))),
  inRow(oneOf('!', '!='), complete),
)
const pharIoTerm = fc.oneof(inRow(oneOf(...comparisons, '~', '^'), prefix, plain), wild('*'))

export const RANGES: Record<Dialect, Text> = {
  npm: joined(npmAlternative, oneOf('||', ' || ')),
  cargo: joined(inRow(oneOf(...comparisons, '~', '^'), space, partial), oneOf(',', ' , ')),
  'go-version': joined(inRow(oneOf(...comparisons, '!=', '~>'), space, prefix, plain), oneOf(',', ', ')),
  blang: joined(joined(blangTerm, oneOf(' ')), oneOf(' || ')),
  'phar-io': joined(joined(pharIoTerm, oneOf(' ')), oneOf('|', ' || ')),
}

/** A range with a few characters put in, taken out or replaced. */
export function damaged(range: Text): Text {
  const damage = fc.tuple(fc.nat(), fc.nat(2), oneOf('', ...' \t\0.,|-+*xvV=<>!~^07a_≥😀'))
  return fc.tuple(range, fc.array(damage, { minLength: 1, maxLength: 3 })).map(([text, damages]) =>
    damages.reduce((result, [place, removed, inserted]) => {
      const at = place % (result.length + 1)
      return result.slice(0, at) + inserted + result.slice(at + removed)
    }, text),
  )
}
