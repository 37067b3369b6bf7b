import { expect, test } from '@jest/globals'
import { execFileSync } from 'node:child_process'
import { splitSentences } from '../../src/report/words.js'
import { choose, closest, listOf } from '../../src/text/choices.js'
import { printable, quote, shellWord } from '../../src/text/quote.js'

test.each([
  ['a\r\n::error::b', 'a\\r\\n::error::b'],
  ['  ::stop-commands::x', '  \\::stop-commands::x'],
  ['a ##[add-mask]1', 'a ##\\[add-mask]1'],
  ['\u001b[31mred\u202e', '\\u001b[31mred\\u202e'],
  ['größer ≥ 1', 'größer ≥ 1'],
])('printable(%j)', (text, shown) => expect(printable(text)).toBe(shown))

test('a quote is cut when it is long, and cannot close itself', () => {
  expect(quote('a'.repeat(5000))).toBe(`"${'a'.repeat(120)}…"`)
  expect(quote('a"b')).toBe('"a\\"b"')
  expect(splitSentences(`Rename ${quote('\\')} first. Or set "paths".`)).toHaveLength(2)
})

test.each(['v1.0.0', "it's", 'v$(id)`id`;a|b', 'a b*'])('a shell reads %j back whole', (text) => {
  expect(execFileSync('sh', ['-c', `printf %s ${shellWord(text)}`], { encoding: 'utf8' })).toBe(text)
})

test('a choice takes any letter case, and an unknown one lists the others', () => {
  expect(choose('colour', 'RED', ['red', 'green'])).toBe('red')
  expect(() => choose('colour', 'pink', ['red', 'green', 'blue'])).toThrow(
    '"pink" is not a colour. Use red, green or blue.',
  )
  expect(listOf(['a'])).toBe('a')
})

test.each([
  ['stirct', 'strict'],
  ['tag_prefix', 'tag-prefix'],
  ['tagPrefx', 'tag-prefix'],
  ['tga', 'tag'],
  ['banana', undefined],
])('%s is closest to %s', (word, meant) => expect(closest(word, ['tag', 'strict', 'tag-prefix'])).toBe(meant))
