// Jumps, stray tags, and which warnings fail.
import { describe, expect, test } from '@jest/globals'
import { parseVersion } from '../../src/index.js'
import { bigJump } from '../../src/rules/jump.js'
import { releasesAmong } from '../../src/rules/survey.js'
import { change, check, having, npm, pom, push, told } from '../learning/project.js'
import { events, runBundle, saying } from '../support/runner.js'

const minors = (count) => Array.from({ length: count }, (_, at) => `1.${21 + at}.0`).join(' ')

test.each([
  ['1.2.3', '12.4.0', 'major'],
  ['1.2.3', '3.0.0', 'major'],
  ['1.2.3', '2.0.0', undefined],
  ['1.2.3', '1.8.0', 'minor'],
  ['1.2.3', '1.7.0', undefined],
  ['0.9.0', '1.5.0', 'minor'],
  ['0.9.0', '1.4.0', undefined],
  ['1.2.3', '1.2.9', 'patch'],
  ['1.2.3', '1.2.8', undefined],
  ['1.2.30', '1.3.5', 'patch'],
  ['1.2.3', '1.20.0-rc.1', 'minor'],
  ['1.2.3-rc.1', '1.2.3', undefined],
  ['2.1.4 2.1.11 2.1.12', '2.1.66', undefined],
  ['2.1.4 2.1.11 2.1.12', '2.9.0', 'minor'],
  [`1.0.0 1.20.0 ${minors(9)}`, '1.50.0', undefined],
  [`1.0.0 1.20.0-rc.1 1.20.0-rc.2 1.20.0 ${minors(9)}`, '1.50.0', undefined],
  [`1.0.0 1.20.0 ${minors(10)}`, '1.50.0', 'minor'],
  ['2026.1.2', '2026.12.28', undefined],
  ['2026.1.2', '2026.1.280', 'patch'],
  ['2026.12.1', '2027.8.9', undefined],
  ['2026.12.1', '2028.1.0', 'major'],
  ['1.0', '1!9.0', undefined, 'pep440'],
])('after %s, %s jumps in %s', (tags, text, part, scheme = 'semver') => {
  const names = tags.split(' ')
  const releases = releasesAmong(names, { prefix: '', scheme, isIgnored: () => false }, [])
  expect(bigJump(parseVersion(text, { scheme }), parseVersion(names.at(-1), { scheme }), releases)).toBe(part)
})

test('a jump warns in a tag and in a change, and not again once the base has made it', async () => {
  expect(await told(push('v1.2.3', 'v12.4.0'))).toMatchObject({ status: 'ok', said: saying('1.2.4, 1.3.0 or 2.0.0') })
  const start = having('v1.2.3', npm('app', '1.2.3'))
  expect(await change(start, npm('app', '1.20.0'))).toMatchObject({ findings: [{ id: 'big-jump' }] })
  expect(await change([start, having('', npm('app', '1.20.0'))], npm('app', '1.20.1'))).toMatchObject({ findings: [] })
})

describe('a stray tag', () => {
  test.each([
    ['v1.2.3, v12.4.0', 'v1.2.4', 'v12.4.0', 'jumped'],
    [[having('v1.2.3', pom('1.2.3')), 'v1.3'], 'v1.2.4', 'v1.3', 'spelt'],
    [[having('v1.2.3', pom('1.2.3')), 'v1.3'], 'v1.3.0', 'v1.3', 'spelt'],
  ])('in %j is blamed for %s', async (history, tag, stray, why) => {
    const { valid, message } = await push(history, tag)
    expect([valid, message.startsWith(stray)]).toEqual([false, true])
    expect(message).toEqual(saying(why, '"ignore-tags"'))
    expect(message).toMatch(new RegExp(`git tag --delete -- ${stray}$`))
    expect(message).not.toContain('would pass')
    expect(await push(history, tag, { ignoreTags: stray })).toMatchObject({ status: 'ok', previousTag: 'v1.2.3' })
  })

  test('is seen among lone numbers, where a jump itself gives no warning', async () => {
    expect(await push('r61, r62', 'r633')).toMatchObject({ status: 'ok', findings: [] })
    expect((await push('r61, r62, r633', 'r63')).message).toMatch(/^r633 looks like a mistake/)
  })

  test.each([
    ['v1.2.3, v2.0.0', 'v1.2.4'],
    ['v1.2.3, v12.4.0', 'v1.2.6'],
    ['v1.2.3, v12.4.0, v12.4.1', 'v1.2.4'],
  ])('is not suspected in %s before %s', async (history, tag) => {
    expect((await push(history, tag)).message).toEqual(saying('would pass', `--delete -- ${tag}`, '"ignore-tags"'))
  })
})

test('no message offers to delete a published release, or a tag with no digit', async () => {
  const history = ['v1.2.0', 'v1.2.1', 'v1.2.2 nightly']
  const published = await runBundle({ history, event: events.release('v1.2.1') })
  expect([published.status, published.log.includes('--delete')]).toEqual(['regression', false])
  expect((await check(history, { tag: 'nightly' })).findings).toEqual([
    {
      level: 'error',
      id: 'invalid-version',
      message: 'The tag "nightly" is not a version.',
      cure: saying('"ignore-tags"'),
    },
  ])
})

describe('fail-on and allow', () => {
  const both = (options) => check('v1.2.3 v1.20.0', { tag: 'v1.20.0', ...options })
  const levels = ({ findings }) => findings.map(({ level, id }) => `${level} ${id}`).sort()

  test.each([
    [{}, 'ok', ['warning big-jump', 'warning same-commit']],
    [{ allow: 'big-jump' }, 'ok', ['warning same-commit']],
    [{ allow: 'Same-Commit\nbig-jump' }, 'ok', []],
    [{ failOn: 'big-jump' }, 'big-jump', ['error big-jump', 'warning same-commit']],
    [{ failOn: ['big-jump', 'same-commit'] }, 'same-commit', ['error big-jump', 'error same-commit']],
    [
      { failOn: 'same-commit', constraint: '<1.3' },
      'out-of-range',
      ['error out-of-range', 'error same-commit', 'warning big-jump'],
    ],
  ])('%j gives %s', async (options, status, findings) => {
    const result = await both(options)
    expect([result.status, result.valid, levels(result)]).toEqual([status, status === 'ok', findings])
  })

  test('an older warning can fail too, and does not blame the tag', async () => {
    const result = await check('v1.0.0, v9.0rc1, v1.1.0', { tag: 'v1.1.0', scheme: 'semver', failOn: 'unread-tag' })
    expect([result.status, result.message.includes('--delete')]).toEqual(['unread-tag', false])
  })

  test("among several packages it is the step's status", async () => {
    const history = having('a@1.0.0 b@1.0.0', npm('a', '1.0.0', 'a'), npm('b', '1.0.0', 'b'))
    const result = await change(
      history,
      { ...npm('a', '1.0.1', 'a'), ...npm('b', '9.0.0', 'b') },
      { failOn: 'big-jump' },
    )
    expect(result).toMatchObject({ status: 'big-jump', releases: [], findings: [{ package: 'b' }] })
  })

  test.each([
    [{ failOn: 'big-jmp' }, ['Did you mean big-jump', 'tag-source']],
    [{ allow: 'regression' }, ['"allow"', 'same-commit']],
    [{ failOn: 'big-jump', allow: 'big-jump' }, ['both', 'tag-source']],
  ])('%j is an error that lists the choices', async (options, texts) => {
    expect(await both(options)).toMatchObject({ status: 'error', message: saying(...texts) })
  })
})
