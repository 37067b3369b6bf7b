import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { compareVersions, parseVersion, sortVersions } from '../../src/index.js'
import { releasesAmong, survey } from '../../src/rules/survey.js'
import { SEEDED } from '../support/arbitraries.js'
import { verdictOn } from '../support/verdict.js'

const digit = fc.nat(2)
const version = fc
  .tuple(digit, digit, digit, fc.constantFrom('', '', '', '-rc.1', '-rc.2', '+b'))
  .map(([x, y, z, label]) => `${x}.${y}.${z}${label}`)
const tags = fc
  .uniqueArray(fc.tuple(fc.constantFrom('', '~', '@'), fc.constantFrom('', 'v'), version), {
    maxLength: 10,
    selector: ([, v, text]) => v + text,
  })
  .map((all) => all.map((parts) => parts.join('')))
const options = fc.record(
  {
    prereleasePolicy: fc.constantFrom('tiebreaker', 'strict', 'forbid'),
    backports: fc.constantFrom('auto', 'allow', 'deny'),
    unchanged: fc.constantFrom('fail', 'pass', 'pass-on-same-commit'),
    allowedBumps: fc.subarray(['major', 'minor', 'patch'], { minLength: 1 }),
    sequential: fc.boolean(),
    constraint: fc.constantFrom('^1', '>=2.1.1', '<2 || >=5'),
    base: version,
  },
  { requiredKeys: [] },
)
const MANY = { ...SEEDED, numRuns: 2000 }

test('the verdict does not depend on the order of the tags', async () => {
  const twoOrders = tags.chain((all) => fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })))
  const property = fc.asyncProperty(twoOrders, version, options, async ([first, second], proposed, chosen) => {
    expect(await verdictOn(second.join(' '), proposed, chosen)).toEqual(
      await verdictOn(first.join(' '), proposed, chosen),
    )
  })
  await fc.assert(property, MANY)
})

test('the version that a refusal recommends really passes', async () => {
  let recommended = 0
  const property = fc.asyncProperty(tags, version, options, async (all, proposed, chosen) => {
    const { advice = '' } = await verdictOn(all.join(' '), proposed, chosen)
    for (const better of advice.match(/\d+\.\d+\.\d+/g) ?? []) {
      recommended++
      expect(['ok', 'backport', 'first-release']).toContain((await verdictOn(all.join(' '), better, chosen)).status)
    }
  })
  await fc.assert(property, MANY)
  expect(recommended).toBeGreaterThan(500)
})

test('no version passes as new unless it is above every release of its own line', async () => {
  const lineOf = (text) => text.split('.', 2).join('.')
  const property = fc.asyncProperty(tags, version, options, async (all, proposed, chosen) => {
    const { status } = await verdictOn(all.join(' '), proposed, chosen)
    const released = all.map((tag) => tag.replace(/^[~@]?v?/, ''))
    const toBeat = {
      ok: released,
      'first-release': released,
      backport: released.filter((text) => lineOf(text) === lineOf(proposed)),
    }[status]
    expect(toBeat?.filter((text) => compareVersions(text, proposed) >= 0) ?? []).toEqual([])
  })
  await fc.assert(property, MANY)
})

test('passing over the tags below a floor finds what a sort of them all finds', () => {
  const number = fc.constantFrom('1', '2', '10', '11')
  const name = fc
    .tuple(
      fc.constantFrom('', 'v', 'v', '1!'),
      fc.array(number, { minLength: 1, maxLength: 3 }),
      fc.constantFrom('', '', 'rc1', '.post1'),
    )
    .map(([start, numbers, label]) => start + numbers.join('.') + label)
  const property = fc.property(fc.uniqueArray(name, { minLength: 10, maxLength: 40 }), name, (names, text) => {
    const scheme = 'pep440'
    const proposed = parseVersion(text, { scheme })
    const tags = names.toSorted().map((each) => `1.${each}`)
    const found = survey(releasesAmong(tags, { prefix: '1.', scheme, isIgnored: () => false }, []), proposed)
    const all = sortVersions(names.toSorted(), { scheme })
    const below = all.filter((version) => compareVersions(version, proposed) < 0)
    const expected = [all.at(-1), below.at(-1), below.findLast(({ isPrerelease }) => !isPrerelease)]
    expect([found.highest, found.below, found.stableBelow].map((release) => release?.version.original)).toEqual(
      expected.map((version) => version?.original),
    )
  })
  fc.assert(property, SEEDED)
})
