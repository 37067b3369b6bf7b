// The laws of order. An input is a list of versions, parted by spaces.
import { ok, strictEqual } from 'node:assert'
import {
  bumpVersion,
  compareVersions,
  exactRange,
  maxVersion,
  sortVersions,
  tryParseVersion,
} from '../../dist/lib/index.js'
import { LONG } from './mutate.js'

const MOST_VERSIONS = 8
const SEEDS = {
  semver: ['1.2.3 1.2.3-rc.1 1.2.3-rc.1.0 v1.2.3-rc.a+b 1.2.3-10 1.2.3-9 1.10.0'],
  pep440: ['1.0 1.0.0.post1 1.0a1 1.0.dev2 1.0a1.post2.dev3 1!0.1 1.0+x.4 1.0+4'],
  natural: [
    '7.3.0p0-rc1 7.3.0p0 7.3 7.3a 7.3a1 7.3.0-15 7.3-M1-SNAPSHOT 7_3_P1',
    '2025-08-13T08-35-41Z 2025-08-13 2025.8.13-1 2025c 2025 2025.v2c3a_12b_ 20250813 2025-08-13-rc1+2',
  ],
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

const naturalTarget = {
  name: 'natural spellings',
  group: 'order',
  seeds: SEEDS.natural,
  lengths: LONG,
  run(text) {
    for (const version of versionsIn(text, 'natural')) {
      const [written] = version.original.split('+')
      strictEqual(compareVersions(version, version.original.toUpperCase()), 0, 'case makes a difference')
      strictEqual(compareVersions(version.core().toString(), version.core()), 0, 'the numbers do not read back')
      if (written.length < 200) strictEqual(compareVersions(`${written}-rc1`, version), -1, 'a candidate is not below')
      ok(exactRange(version).test(version), 'a version is outside its own range')
      for (const part of /^v?\d{4}-\d/i.test(written) ? [] : ['major', 'minor', 'patch', 'prerelease'])
        strictEqual(compareVersions(bumpVersion(version, part), version), 1, 'a bump does not go up')
    }
  },
}

export const ORDER_TARGETS = [...Object.entries(SEEDS).map(orderTarget), spellingTarget, naturalTarget]
