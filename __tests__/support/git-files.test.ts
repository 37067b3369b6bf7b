// The tests' repositories are written and read without git where that is simple. Here git itself is the judge.
import { expect, test } from '@jest/globals'
import { lstatSync, readFileSync, readlinkSync } from 'node:fs'
import { join } from 'node:path'
import { answerFromFiles } from './git-answers.js'
import { filesBelow } from './git-files.js'
import { scratch } from './process.js'
import { checkOut, checkOutByGit, cloneOf, git, Link, makeOrigin, startGit } from './repository.js'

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
  [['merge-base', 'v2', ask('rev-parse', 'heads/main')]],
  [['merge-base', ask('rev-parse', 'refs/pull/1/merge'), 'v2']],
  [[...LIST, 'v2']],
  [[...LIST, '-r', '-t', 'v2']],
  ...['a', 'a/b', 'a/b/c', 'link', 'link/b', 'none'].map((path) => [[...LIST, 'v2', '--', path]]),
])('the files answer %j as git does', (args) => {
  expect(answerFromFiles(origin, args)).toEqual(startGit(origin, args))
})

test.each([
  [['rev-parse', 'none^{commit}']],
  [['merge-base', 'alone', 'v2']],
  [['rev-parse', 'v1^^{commit}']],
  [['rev-parse', 'v2~^{commit}']],
  [['cat-file', 'tag', ask('rev-parse', 'v1')]],
  ...['a/', './a', 'a/../a', 'a//b'].map((path) => [[...LIST, 'v2', '--', path]]),
])('%j is left to git', (args) => {
  expect(answerFromFiles(origin, args)).toBeUndefined()
})

/** Objects are told by their names. Logs and the index hold times, and git adds to the config on some systems. */
function filesOf(folder) {
  const isOpaque = (path) => /^\.git\/(objects|logs|index|config)/.test(path)
  const read = (path) => (lstatSync(path).isSymbolicLink() ? `-> ${readlinkSync(path)}` : readFileSync(path, 'latin1'))
  return filesBelow(folder)
    .sort()
    .map((path) => [path, isOpaque(path) || read(join(folder, path))])
}

/** `diff-files` lists a file whose times or size are not those in the index. */
const VIEWS = [
  'for-each-ref',
  'ls-files --stage',
  'diff-files',
  'status --porcelain --branch',
  'config --local --get-regexp ^remote|^branch|bare|logall',
]
const viewsOf = (clone) => VIEWS.map((command) => git(clone, ...command.split(' ')))

test.each([
  ['archive', 'refs/tags/v2'],
  ['shallow', 'refs/tags/v2'],
  ['shallow', 'refs/pull/1/merge'],
  ['full', 'refs/tags/v2'],
  ['full', 'refs/heads/main'],
])('the %s checkout of %s has the files that git leaves', (kind, ref) => {
  const [ours, gits] = [checkOut(origin, ref, kind), scratch()]
  checkOutByGit(origin, ref, ask('rev-parse', `${ref}^{commit}`), kind, gits)
  expect(filesOf(ours)).toEqual(filesOf(gits))
  if (kind !== 'archive') expect(viewsOf(ours)).toEqual(viewsOf(gits))
})

test('a clone looks to git like one of its own', () => {
  const gits = scratch()
  git(gits, 'clone', '--quiet', '--branch=old/line', origin, '.')
  expect(viewsOf(cloneOf(origin, 'old/line'))).toEqual(viewsOf(gits))
})
