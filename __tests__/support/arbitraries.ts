// Generators for the property tests. Small alphabets make ties and near misses common.
import fc from 'fast-check'

export const SEEDED = { seed: 130, numRuns: 500 }

const number = fc.constantFrom('0', '1', '2', '10', '9007199254740992', '9007199254740993')
const joined = (item, separator, minLength, maxLength) =>
  fc.array(item, { minLength, maxLength }).map((items) => items.join(separator))
const maybe = (start, item) =>
  fc.oneof(
    fc.constant(''),
    item.map((text) => start + text),
  )
const concat = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''))
const v = fc.constantFrom('', 'v')
const word = fc.constantFrom('a', 'rc', 'RC', 'rc1', 'rc10', 'a-b', '-', '1a', 'dev')
const looseWord = fc.constantFrom('a', 'rc', 'RC', 'rc1', 'rc-01', 'dev', 'SNAPSHOT', 'b_2')

export const VERSIONS = {
  semver: concat(v, joined(number, '.', 3, 3), maybe('-', joined(fc.oneof(number, word), '.', 1, 3)), maybe('+', word)),
  loose: concat(
    v,
    joined(fc.oneof(number, fc.constant('01')), '.', 2, 4),
    maybe('-', joined(fc.oneof(number, looseWord), '.', 1, 3)),
    maybe('+', fc.oneof(number, looseWord)),
  ),
  natural: concat(
    v,
    fc.oneof(joined(number, '.', 1, 4), concat(fc.constant('2025-'), joined(number, '-', 1, 3))),
    maybe('', concat(fc.constantFrom('-', '_', '.', '-p', 'T'), joined(fc.oneof(number, looseWord), '.', 1, 3))),
    maybe('+', fc.oneof(number, looseWord)),
  ),
  pep440: concat(
    v,
    fc.constantFrom('', '', '', '1!'),
    joined(number, '.', 1, 4),
    maybe('', concat(fc.constantFrom('a', '.b', '-rc', 'c', 'ALPHA'), maybe('', number))),
    maybe('', concat(fc.constantFrom('.post', '-'), number)),
    maybe('.dev', maybe('', number)),
    maybe('+', joined(fc.oneof(number, fc.constantFrom('abc', 'Z')), '.', 1, 2)),
  ),
}
