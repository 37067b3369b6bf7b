// Where each choice of the audit starts and stops to apply.
import { describe, expect, test } from '@jest/globals'
import { auditReleases } from '../../src/index.js'
import { on } from '../learning/project.js'
import { checkOut, makeOrigin } from '../support/repository.js'

const audit = (commits, options = {}) => auditReleases({ workingDirectory: checkOut(makeOrigin(commits)), ...options })
const numbered = (count, name) => Array.from({ length: count }, (_, at) => name.replace('#', at + 1))
const rows = ({ releases }) => releases.map(({ tag, status }) => `${tag} ${status}`)

describe('the replay', () => {
  test('takes tags of one moment from the lowest up, whatever their schemes', async () => {
    const result = await audit(['1!10.0.0 1!9.0.0 10.0.0'], { scheme: 'pep440' })
    expect(rows(result)).toEqual(['10.0.0 first-release', '1!9.0.0 ok', '1!10.0.0 ok'])
  })

  test('takes a prerelease of any spelling before its release', async () => {
    const result = await audit(['1.0.0 1.0.0_dev1'], { scheme: 'pep440' })
    expect(rows(result)).toEqual(['1.0.0_dev1 first-release', '1.0.0 ok'])
  })

  test('knows a moving tag of an older major', async () => {
    expect(rows(await audit(['v1.4.2', 'v2.0.0', on('old', 'v1.4.2', 'v1')])).at(-1)).toBe('v1 skipped')
  })
})

describe('ignore-tags in the step', () => {
  const strays = (count) => [...numbered(count, 'v9.#.0'), 'v1.0.0', 'v1.1.0']
  test.each([
    ['has no moving tag', ['v1.0.0 v1'], undefined],
    ['has no misspelt version', ['v1.0.0', 'v1.01.0', 'v1.2.0'], undefined],
    ['has not the first lone number of a project', ['build-61'], undefined],
    ['nor its first date, though a misspelt one follows', ['2025-11-05', '2025-11-05.1'], undefined],
    ['has a word beside it', ['v7', 'nightly'], ['nightly']],
    ['has a lone number between versions, though a moving tag follows', ['v1.0.0', '77', 'v1.1.0 v1'], ['77']],
    ['has a last tag that only starts with a number', ['v1.0.0', '77-linux'], ['77-linux']],
    ['names five of a kind', [...numbered(5, 'try-#=old'), 'v1.0.0'], numbered(5, 'try-#=old')],
    ['has a glob for six', [...numbered(6, 'try-#=old'), 'v1.0.0'], ['try-*']],
    [
      'but none that would match a release',
      [...numbered(6, 'kit-#=old'), 'kit-1.0.0'],
      numbered(6, 'kit-#=old').slice(1),
    ],
    ['and none that would match every tag', numbered(6, '#=old'), numbered(6, '#=old').slice(1)],
    ['names five strays', strays(5), numbered(5, 'v9.#.0')],
    ['has a glob for six strays', strays(6), ['v9.*']],
  ])('%s', async (_, commits, ignored) => {
    expect((await audit(commits)).suggested.ignoreTags).toEqual(ignored)
  })

  test('has a lone number between versions also under a scheme that is set', async () => {
    expect((await audit(['v1.0.0', '77', 'v1.1.0'], { scheme: 'semver' })).suggested.ignoreTags).toEqual(['77'])
  })

  test('has no lone number that the scheme of the step reads', async () => {
    const { suggested } = await audit(['v7', 'v7.1'])
    expect([suggested.scheme, suggested.ignoreTags]).toEqual(['loose', undefined])
  })
})

describe('the next release', () => {
  test.each([
    ['fits tag-format', ['v1.0.0-alpine', 'v1.1.0-alpine'], { tagFormat: 'v{version}-alpine' }, ['v1.1.1-alpine']],
    ['has no prefix that was given up', ['release-1.0.0', 'release-1.1.0', 'v1.2.0', 'v1.3.0'], {}, ['v1.3.1']],
    ['follows no ignored number', ['r61'], { ignoreTags: 'r*' }, []],
  ])('%s', async (_, commits, options, tags) => {
    expect((await audit(commits, options)).next).toEqual(tags.map((tag) => ({ tag, status: 'ok', valid: true })))
  })

  test('gets the scheme that it needs', async () => {
    expect(await audit(['v7'])).toMatchObject({ suggested: { scheme: 'natural' }, next: [{ tag: 'v8', valid: true }] })
  })

  test.each([
    [{ scheme: 'semver' }, ['v7']],
    [{ tagPrefix: 'kit-' }, ['kit-1.0.0', 'Kit-1.1.0', 'Kit-1.2.0']],
  ])('does not pass at the cost of the given %j', async (options, commits) => {
    const { suggested, next } = await audit(commits, options)
    expect(suggested).toMatchObject(options)
    expect(next.at(-1).valid).toBe(false)
  })
})

test.each([
  ['what the history raised', ['v1.2.0 v1.2.1'], {}, ['wrong-commit', 'big-jump']],
  ['what is allowed', ['v1.2.0'], { allow: 'big-jump' }, ['wrong-commit', 'same-commit']],
  ['all, where nothing is left', ['v1.2.0 v1.2.1'], { allow: 'wrong-commit, big-jump' }, undefined],
  ['all, where there is no tag to judge by', [''], {}, undefined],
])('fail-on in the step leaves out %s', async (_, commits, options, failOn) => {
  const { status, suggested } = await audit(commits, options)
  expect([status, suggested.failOn]).toEqual(['ok', failOn])
})
