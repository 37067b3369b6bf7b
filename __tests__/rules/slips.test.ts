import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { isSlip } from '../../src/rules/prefix.js'
import { editDistance } from '../../src/text/choices.js'

test('a slip is one edit, wherever it stands', () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b'), maxLength: 6 })
  const agrees = (a, b) => expect(isSlip(a, b)).toBe(editDistance(a, b) < 2)
  fc.assert(fc.property(word, word, agrees), { seed: 9, numRuns: 5000 })
})

test('a slip is found in a prefix of any length', () => {
  const long = 'ab'.repeat(100_000)
  expect([isSlip(`${long}xy${long}`, `${long}yx${long}`), isSlip(`x${long}x`, `y${long}y`)]).toEqual([true, false])
})
