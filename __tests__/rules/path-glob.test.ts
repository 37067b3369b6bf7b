// Lists of globs over folders, files and branches.
import { describe, expect, test } from '@jest/globals'
import { globMatcher } from '../../src/rules/glob.js'
import { fileListMatcher, globListMatcher, unmatchedGlobs } from '../../src/rules/path-glob.js'

const words = (text) => text.split(' ').filter(Boolean)
const matching = (matcher, globs, ...paths) => paths.flatMap(words).filter(matcher(words(globs)))

test.each([
  ['main', 'main', 'Main main2 x/main main/x'],
  ['a/*', 'a/b a/.b', 'a a/b/c ab'],
  ['a/**', 'a/b a/b/c a/.b/c', 'ab/c b/a/c'],
  ['**/x', 'x a/x a/b/x', 'ax ../x'],
  ['v?.x', 'v1.x', 'v10.x v1-x'],
  ['v[12]', 'v1 v2', 'v3'],
  ['{a,b/c}', 'a b/c', 'b'],
  ['a\\*', 'a*', 'ab'],
  ['./a/ /b', 'a b', 'c'],
  ['pages/[id]', 'pages/[id] pages/i', 'pages/x'],
  ['#a* +(b)*', '#a1 +(b)1', 'b1'],
  ['a/* !a/b', 'a/c', 'a/b'],
  ['!a/b a/*', 'a/b a/c', 'b'],
  ['a/* !a/b* a/bc', 'a/c a/bc', 'a/b a/bd'],
  ['a !a', '', 'a'],
  ['!a !b/*', 'c b x/y', 'a b/c'],
])('%j matches %j and not %j', (globs, yes, no) => {
  expect(matching(globListMatcher, globs, yes, no)).toEqual(words(yes))
})

test.each([
  ['src', 'src src/a src/a/b', 'srcs a/src/b'],
  ['src/', 'src/a/b', 'srcs'],
  ['src/*', 'src/a', 'src/a/b'],
  ['src/*/', 'src/a/b', 'lib/a/b'],
  ['{src,lib}', 'src/a lib/a/b', 'docs/a'],
  ['**/gen', 'gen/a a/gen/b/c', 'a/genre'],
  ['src !src/gen src/gen/keep', 'src/a src/gen/keep/b', 'src/gen/a'],
  ['!docs', 'a a/docs', 'docs/a ../a'],
  ['../shared', '../shared/a', 'shared/a ../other/a'],
])('among files, %j matches %j and not %j', (globs, yes, no) => {
  expect(matching(fileListMatcher, globs, yes, no)).toEqual(words(yes))
})

const alternatives = (count) => `{${Array.from({ length: count }, (_, n) => `x${n + 1}`).join()}}`

test('a glob may have 256 alternatives', () => {
  expect(globListMatcher([alternatives(256)])('x256')).toBe(true)
})

test.each([
  ['one more', alternatives(257)],
  ['a billion', '{a,b}'.repeat(30)],
  ['too long a glob', '*'.repeat(100_000)],
])('%s is refused, and never cut short', (_, glob) => {
  expect(() => globListMatcher([glob])).toThrow(
    expect.objectContaining({ finding: expect.objectContaining({ id: 'error', why: 'glob' }) }),
  )
})

test('globs that would make a matcher backtrack for ever are answered', () => {
  expect(globListMatcher([`${'*a'.repeat(40)}*b`])('a'.repeat(200))).toBe(false)
  expect(globListMatcher([`${'**/a/'.repeat(30)}b`])(`${'a/'.repeat(100)}c`)).toBe(false)
})

test('a glob of exactly 4,096 characters passes, whatever is added to it for a folder or an exclusion', () => {
  const glob = `?${'a'.repeat(4095)}`
  expect(fileListMatcher([glob])(`b${glob.slice(1)}/c`)).toBe(true)
  expect(fileListMatcher([`!${glob}`])('c')).toBe(true)
  expect(() => fileListMatcher([`${glob}a`])).toThrow('glob')
})

describe.each([
  ['tags', globMatcher],
  ['files', fileListMatcher],
])('among %s', (_, matcher) => {
  const list = (count, end) => Array.from({ length: count }, (_, n) => `a${n}${end}`)

  test('any number of names may be spelt out', () => {
    expect(list(20_000, '').filter(matcher(list(10_000, '')))).toEqual(list(10_000, ''))
  })

  test('1,000 globs may have wildcards', () => {
    expect(['a999-x', 'a1000-x'].filter(matcher(list(1000, '-*')))).toEqual(['a999-x'])
    expect(() => matcher(list(1001, '-*'))).toThrow('too-many-globs')
  })
})

test.each([
  ['files', 'src src/a.js lib/** **/*.js sr !gone docs/* src/** test', 'src/a.js lib test/a/b', 'lib/** sr docs/*'],
  ['names', 'a a/* b ./a/ !c', 'a b/c', 'a/* b'],
])('the %s that %j leave unmatched', (kind, globs, paths, unmatched) => {
  expect(unmatchedGlobs(words(globs), words(paths), kind)).toEqual(words(unmatched))
})

test('a folder with "/**" is looked up, and so does not count toward the limit on wildcards', () => {
  const matches = globListMatcher(Array.from({ length: 2000 }, (_, n) => `lib${n}/**`))
  expect([matches('lib1999/a.js'), matches('lib2000/a.js')]).toEqual([true, false])
})
