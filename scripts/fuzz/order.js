// The laws of order. An input is a list of versions, parted by spaces.
import { ok, strictEqual } from 'node:assert'
import { compareVersions, maxVersion, sortVersions, tryParseVersion } from '../../dist/lib/index.js'
import { LONG } from './mutate.js'

const MOST_VERSIONS = 8
const SEEDS = {
  semver: ['1.2.3 1.2.3-rc.1 1.2.3-rc.1.0 v1.2.3-rc.a+b 1.2.3-10 1.2.3-9 1.10.0'],
  pep440: ['1.0 1.0.0.post1 1.0a1 1.0.dev2 1.0a1.post2.dev3 1!0.1 1.0+x.4 1.0+4'],
  loose: [
    '4.2.7.Final 4.2.7 4.2.7.CR1 4.2.7-rc1-SNAPSHOT 4.2.7.SP1 4.2.7-SNAPSHOT 4.2.7.0.1 4.2.7.GA-dev',
    '8_21_0 9_6_BETA1 2026.07.22 1.2-3 1.2~rc1 1.2.0+1 1.2.0+a.10 1.2.post1',
  ],
}

function versionsIn(text, scheme) {
  return text.split(' ', MOST_VERSIONS).flatMap((word) => tryParseVersion(word, { scheme }) ?? [])
}

function orderTarget([scheme, seeds]) {
  const run = (text) => {
    const sorted = sortVersions(versionsIn(text, scheme), { scheme })
    // In a total order, two places are equal exactly where every step between them is.
    sorted.forEach((low, from) => {
      let expected = 0
      for (let to = from; to < sorted.length; to++) {
        if (to > from && compareVersions(sorted[to - 1], sorted[to]) !== 0) expected = -1
        strictEqual(compareVersions(low, sorted[to]), expected, 'the order is not transitive, or not the sorted one')
        strictEqual(compareVersions(sorted[to], low), 0 - expected, 'the order is not antisymmetric')
      }
      ok(low.isPrerelease || compareVersions(low, low.core()) >= 0, 'a stable version is below its own numbers')
    })
    if (sorted.length > 0)
      strictEqual(compareVersions(maxVersion(sorted.toReversed()), sorted.at(-1)), 0, 'the highest is not the last')
  }
  return { name: `order ${scheme}`, group: 'order', seeds, lengths: LONG, run }
}

const spellingTarget = {
  name: 'loose spellings',
  group: 'order',
  seeds: SEEDS.loose,
  lengths: LONG,
  run(text) {
    for (const version of versionsIn(text, 'loose')) {
      const [, numbers, rest] = /^v?(\d+(?:[._]\d+)*)(.*)$/i.exec(version.original)
      const isSame = (other) => other.length > 200 || compareVersions(version, other) === 0
      ok(isSame(version.original.toUpperCase()), 'case makes a difference')
      ok(isSame(`v0${numbers}${rest}`), 'a "v" or a leading zero makes a difference')
      const dotted = numbers.replaceAll('_', '.')
      ok(isSame(`${dotted}.0${rest.replace(/^[._~]/, '-')}`), 'a separator or a last zero makes a difference')
      if (rest === '') ok(isSame(`${dotted}.Final`), 'Final is not the bare number')
    }
    const plain = versionsIn(text, 'semver').map((version) => version.core().toString())
    for (const other of plain)
      strictEqual(
        compareVersions(plain[0], other, { scheme: 'loose' }),
        compareVersions(plain[0], other),
        'three numbers are not ordered as in SemVer',
      )
  },
}

export const ORDER_TARGETS = [...Object.entries(SEEDS).map(orderTarget), spellingTarget]
