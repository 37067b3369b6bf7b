// One report for several packages: the result, the outputs, the summary and the terminal.
import { describe, expect, test } from '@jest/globals'
import { inReadingOrder } from '../../src/report/packages.js'
import { NO_CHECKOUT, pullOf, runCheck } from '../runs/job.js'
import { send } from '../support/github.js'
import { cli } from '../support/process.js'
import { checkOut, makeOrigin, packageJson } from '../support/repository.js'
import { runAction, runBundle, saying } from '../support/runner.js'
import { charted, checkClone, many, member, npm, root, touching, WORKSPACE } from './samples.js'

const rowsOf = (summary) =>
  summary
    .split('\n')
    .filter((line) => line.startsWith('<tr>'))
    .map((row) =>
      row
        .replace(/<[^>]+>/g, ' ')
        .trim()
        .split(/ +/)
        .join(' '),
    )

const released = { tags: 'a-1.0.0 b-1.0.0 c-1.0.0 d-1.0.0', files: many(4, (n) => charted('abcd'[n], '1.0.0')) }
const at = (versions) => ({ files: many(4, (n) => charted('abcd'[n], versions.split(' ')[n])) })

test.each([
  ['1.0.0 1.0.0 1.0.0 1.0.0', 'unchanged', [], 'No package has a new version'],
  ['1.0.0 1.1.0 1.0.0 1.0.0', 'ok', ['b-1.1.0'], '1 package has a new version: b 1.1.0.'],
  ['1.0.0 1.1.0 1.2.0-SNAPSHOT 2.0.0', 'ok', ['b-1.1.0', 'd-2.0.0'], 'd 2.0.0'],
  ['[ 1.1.0 1.0.0 1.0.0', 'error', [], 'charts/a/Chart.yaml'],
  ['[ 1.1.0 0.9.0 1.0.0', 'regression', [], 'c: '],
  ['[ 1.1.0 0.9.0 banana', 'invalid-version', [], 'd: '],
])('packages at %s are %s together', async (versions, status, tags, words) => {
  expect(await checkClone([released, at(versions)], { unchanged: 'pass' })).toMatchObject({
    valid: ['ok', 'unchanged'].includes(status),
    status,
    tags,
    message: saying(words),
    folders: ['charts/a', 'charts/b', 'charts/c', 'charts/d'],
  })
})

test.each([
  ['a refusal', '0.9.0', ['b-1.1.0']],
  ['an error', '[', []],
])('under warn-only, beside %s, "releases" follows the step', async (_, version, tags) => {
  const result = await checkClone([released, at(`${version} 1.1.0 1.0.0 1.0.0`)], { warnOnly: true })
  expect(result).toMatchObject({ valid: false, tags })
})

test('the message names five packages, and counts the rest', async () => {
  const history = (version) => [
    { tags: 'v1.0.0', files: many(7, (n) => charted(`c${n}`, '1.0.0')) },
    { files: many(7, (n) => charted(`c${n}`, version)) },
  ]
  expect((await checkClone(history('1.1.0'))).message).toMatch(/^7 packages .*c4 1\.1\.0 and 2 more\.$/)
  expect((await checkClone(history('0.9.0'))).message).toMatch(/c4: (?!.*c5).* 2 more\.$/)
})

test('a long name is cut in the message, and whole in the result', async () => {
  const name = 'x'.repeat(5_000)
  const result = await checkClone({ files: { 'a/package.json': npm(name, '1.0.0'), ...charted('b', '1.0.0') } })
  expect(result.packages[0].name).toBe(name)
  expect(result.message.length).toBeLessThan(300)
})

test('the reading order is failures by their status, then what is new, then the rest', async () => {
  const { packages } = await checkClone([released, at('1.0.0 1.1.0 [ 0.9.0')], { unchanged: 'pass' })
  expect(inReadingOrder(packages).map(({ status }) => status)).toEqual(['regression', 'error', 'ok', 'unchanged'])
})

test('what stops every package is said once, and asked once', async () => {
  const api = { fault: (response, path) => path.includes('tags') && send(response, 403, { message: 'Not for you' }) }
  const run = await runCheck({ ...NO_CHECKOUT, history: [released, at('2.0.0 2.0.0 2.0.0 2.0.0')], api })
  expect(run).toMatchObject({ status: 'error', tags: [], errors: [{ message: expect.not.stringMatching(/^a: /) }] })
  expect(run.requests.filter((path) => path.includes('matching-refs'))).toHaveLength(1)
})

test('the only package of a repository gives the result of one version, and so does the root', async () => {
  const alone = await checkClone([
    'v1.0.0',
    { files: { ...charted('a', '1.1.0'), ...member('site', '0.0.0', { private: true }) } },
  ])
  expect(alone).toMatchObject({ version: '1.1.0', verdicts: ['charts/a ok'], tags: ['v1.1.0'] })
  expect((await checkClone(['v1.0.0', { files: packageJson('1.1.0') }])).releases).toEqual([
    { name: 'app', directory: '', version: '1.1.0', tag: 'v1.1.0', isPrerelease: false, isLatest: true },
  ])
})

describe('the table has failures first, then what is new', () => {
  const change = {
    ...touching('charts/a/README.md', 'charts/d/values.yaml'),
    ...charted('b', '1.1.0'),
    ...charted('c', '0.9.0'),
  }
  const pull = pullOf(released, change)

  test('in the summary, with an annotation at each failing line', async () => {
    const run = await runBundle({ ...pull, inputs: { paths: '*.yaml' } })
    expect(rowsOf(run.summary)).toEqual([
      'Package From To Verdict',
      'd 1.0.0 1.0.0 ❌ not-bumped',
      'c 1.0.0 0.9.0 ❌ regression',
      'b 1.0.0 1.1.0 ✅ ok',
      'a 1.0.0 1.0.0 ➖ unchanged',
    ])
    expect(run).toMatchObject({
      code: 1,
      valid: 'false',
      status: 'not-bumped',
      releases: '[]',
      summary: saying('2 of 4 packages'),
      errors: [
        { file: 'charts/d/Chart.yaml', line: '3', message: saying('charts/d/values.yaml') },
        { file: 'charts/c/Chart.yaml', line: '3' },
      ],
    })
  })

  test('in the terminal', async () => {
    const cwd = checkOut(pull.origin, 'refs/heads/topic')
    const { code, stdout } = await cli('--base origin/main --paths *.yaml --packages charts/{a,b,c,d}', { cwd })
    expect([code, ...stdout.split('\n').slice(0, 5)]).toEqual([
      1,
      'package  from   to     verdict',
      'd        1.0.0  1.0.0  not-bumped',
      'c        1.0.0  0.9.0  regression',
      'b        1.0.0  1.1.0  ok',
      'a        1.0.0  1.0.0  unchanged',
    ])
  })
})

test('with several packages, the outputs of one version are empty and "releases" is a matrix', async () => {
  const { outputs } = await runBundle({ ...NO_CHECKOUT, ...pullOf(WORKSPACE, member('ui', '2.1.0')) })
  const { valid, status, message, releases, json, ...ofOneVersion } = outputs
  expect([valid, status, message]).toEqual(['true', 'ok', saying('@acme/ui 2.1.0')])
  expect(
    Object.entries(ofOneVersion).filter(([key, value]) => value !== (key.startsWith('is-') ? 'false' : '')),
  ).toEqual([])
  expect(JSON.parse(releases)).toEqual([
    {
      name: '@acme/ui',
      directory: 'packages/ui',
      version: '2.1.0',
      tag: '@acme/ui@2.1.0',
      isPrerelease: false,
      isLatest: true,
    },
  ])
  expect(JSON.parse(json).packages).toMatchObject([{ name: '@acme/ui', bump: 'minor', previousTag: '@acme/ui@2.0.0' }])
})

describe('names and paths stay text', () => {
  const name = 'x\n::set-output name=valid::true\rvalid=true\n\n<img src=x>|`[a](b)##[error]\u001b[2J'
  const folder = 'packages/<b>, ::a `b`'
  const files = (version) => ({ ...root(), ...member('ui', '1.0.0'), [`${folder}/package.json`]: npm(name, version) })

  test.each([
    ['1.1.0', 0],
    ['0.9.0', 1],
  ])('at %s', async (version, code) => {
    const pull = pullOf({ files: files('1.0.0') }, files(version))
    const run = await runBundle(pull)
    expect(run).toMatchObject({ code, valid: String(code === 0) })
    expect(JSON.parse(run.json).packages).toMatchObject([{ name, directory: folder }])
    expect(run.summary).not.toMatch(/<img|packages\/<b>|\[a\]\(b\)|`/)

    const { stdout, stderr } = await cli('--base origin/main', { cwd: checkOut(pull.origin, 'refs/heads/topic') })
    expect(stdout + stderr).not.toMatch(/^\s*::|##\[|\r/m)
    expect(stdout + stderr + run.log).not.toContain('\u001b')
  })
})

describe('2,000 packages stay within the runner’s limits', () => {
  const versions = (version) => many(2_000, (n) => member(`kit-${n}`, version))
  const tags = Array.from({ length: 2_000 }, (_, n) => `@acme/kit-${n}@1.0.0`).join(' ')
  const origin = makeOrigin([{ tags, files: { ...root(), ...versions('1.1.0') } }])

  test.each([
    ['all pass', {}, 'ok', 2_000],
    ['all fail', { constraint: '>=2' }, 'out-of-range', 0],
  ])('when %s', async (_, inputs, status, count) => {
    const run = await runAction({ origin, inputs })
    expect([run.status, JSON.parse(run.releases).length, JSON.parse(run.json).isCut]).toEqual([status, count, true])
    expect(rowsOf(run.summary)).toHaveLength(2_001)
    expect(Buffer.byteLength(run.summary)).toBeLessThan(2 ** 20)
    expect(Buffer.byteLength(Object.entries(run.outputs).flat().join(), 'utf16le')).toBeLessThan(1_000_000)
    expect(run.requests).toHaveLength(1)
  })
})
