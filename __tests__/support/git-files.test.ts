// The tests' repositories are written and read without git where that is simple. Here git itself is the judge.
import { expect, test } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { answerFromFiles } from './git-answers.js'
import { filesBelow } from './git-files.js'
import { scratch } from './process.js'
import { checkOut, fetchByGit, git, Link, makeOrigin, startGit } from './repository.js'

const origin = makeOrigin([
  { tags: 'v1 +é/v1', files: { 'a/b/c': 'one', 'a.b': 'two', 'a-b/é f': Buffer.from([0, 255]), link: new Link('a') } },
  { on: 'old/line', from: 'v1', tags: '+v2', files: { 'a/d': 'three' } },
  { on: 'main', files: { 'a/b/c': 'four', 'link/now': 'a folder' } },
  { on: 'alone', tags: 'main' },
  { on: 'refs/pull/1/merge', from: 'v1', merge: 'old/line' },
])
const ask = (...args) => startGit(origin, args).toString().trim()
const LIST = ['--literal-pathspecs', 'ls-tree', '-z', '--long']

test('git finds an origin sound, and as it was described', () => {
  expect(ask('fsck', '--strict', '--no-progress')).toBe('')
  expect(ask('log', '--format=%s', '--date-order', 'refs/pull/1/merge')).toBe('Change 4\nChange 1\nChange 0')
  expect(ask('diff', '--name-only', 'v1', 'heads/main')).toBe('a/b/c\nlink\nlink/now')
  expect(ask('show', 'refs/pull/1/merge:a/d')).toBe('three')
})

test.each([
  ...['v2', 'main', 'heads/main', 'refs/pull/1/merge^2^', ask('rev-parse', 'v2')].map((name) => [
    ['rev-parse', '--verify', `${name}^{commit}`],
  ]),
  [['for-each-ref', '--format=%(refname) %(objecttype) %(objectname) %(*objectname)']],
  [['cat-file', 'blob', ask('rev-parse', 'v1:a-b/é f')]],
  [['cat-file', 'tag', ask('rev-parse', 'v2')]],
  [[...LIST, 'v2']],
  [[...LIST, '-r', '-t', 'v2']],
  ...['a', 'a/b', 'a/b/c', 'link', 'link/b', 'none'].map((path) => [[...LIST, 'v2', '--', path]]),
])('the files answer %j as git does', (args) => {
  expect(answerFromFiles(origin, args)).toEqual(startGit(origin, args))
})

test.each([
  [['rev-parse', 'none^{commit}']],
  [['rev-parse', 'v1^^{commit}']],
  [['rev-parse', 'v2~^{commit}']],
  [['cat-file', 'tag', ask('rev-parse', 'v1')]],
  ...['a/', './a', 'a/../a', 'a//b'].map((path) => [[...LIST, 'v2', '--', path]]),
])('%j is left to git', (args) => {
  expect(answerFromFiles(origin, args)).toBeUndefined()
})

test.each(
  ['shallow', 'full'].flatMap((kind) =>
    ['refs/heads/main', 'refs/tags/v2', 'refs/pull/1/merge'].map((ref) => [kind, ref]),
  ),
)('a %s clone of %s has the files that git leaves', (kind, ref) => {
  const [commit, byGit] = [ask('rev-parse', `${ref}^{commit}`), scratch()]
  fetchByGit(origin, byGit, ref, commit, kind)
  git(byGit, 'checkout', '--quiet', '--detach', commit)
  // Objects are told by their names. Logs and the index hold times, and `git init` adds to the config on some systems.
  const filesOf = (clone) => [
    git(clone, 'config', '--local', '--get-regexp', '^remote|bare|logall'),
    filesBelow(clone)
      .sort()
      .map((path) => [
        path,
        /^\.git\/(objects|logs|index|config)|^link/.test(path) || readFileSync(join(clone, path), 'utf8'),
      ]),
  ]
  expect(filesOf(checkOut(origin, ref, kind))).toEqual(filesOf(byGit))
})
