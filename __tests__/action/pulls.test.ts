// The built action as a pull-request guard.
import { describe, expect, test } from '@jest/globals'
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { send } from '../support/github.js'
import { refuseFetches } from '../support/network.js'
import { checkOut, Link, loseOrigin, packageJson } from '../support/repository.js'
import { events, runAction, runBundle, saying, testMerge, WAYS } from '../support/runner.js'

const at = (version, tags) => ({ tags, files: packageJson(version) })
const released = [at('1.2.0', 'v1.2.0')]
const movedOn = [...released, at('1.3.0')]
const docs = { files: { 'README.md': 'more\n' } }
const mayStay = { unchanged: 'pass' }
/** The change starts from v1.2.0, whatever has happened on main since. */
const proposing = (main, change) => [...main, { on: 'topic', from: 'v1.2.0', ...change }, testMerge()]

const SETUPS = [
  ...WAYS,
  ['no checkout', { checkout: 'none' }],
  ['a checkout without git', { checkout: 'archive' }],
  ['the head checked out', { event: events.pull({ checkedOut: 'refs/heads/topic' }) }],
  [
    'the head checked out, and no token',
    { checkout: 'full', token: '', event: events.pull({ checkedOut: 'refs/heads/topic' }) },
  ],
  ['the base checked out', { event: events.pull({ checkedOut: 'refs/heads/main' }) }],
  ['pull_request_target', { event: events.pull({ name: 'pull_request_target' }) }],
  ['the merge queue', { event: events.queue() }],
]

describe.each(SETUPS)('with %s', (_, setup) => {
  const pull = (history, inputs) => runBundle({ event: events.pull(), ...setup, history, inputs })

  test('a bump passes', async () => {
    expect(await pull(proposing(released, at('1.3.0')))).toMatchObject({
      status: 'ok',
      bump: 'minor',
      tag: 'v1.3.0',
      warnings: [],
    })
  })

  test('a change that the base has overtaken is refused at its line', async () => {
    expect(await pull(proposing(movedOn, at('1.2.1')), mayStay)).toMatchObject({
      status: 'regression',
      'previous-version': '1.3.0',
      'previous-tag': 'v1.2.0',
      errors: [{ file: 'package.json', line: '3', message: saying('on main', '1.3.1') }],
    })
  })

  test('a change that leaves the version alone is not blamed for the base moving on', async () => {
    expect(await pull(proposing(movedOn, docs), mayStay)).toMatchObject({ status: 'unchanged', 'is-latest': 'false' })
  })
})

describe.each(WAYS)('through %s', (_, way) => {
  const pull = (history, inputs, event = events.pull()) => runBundle({ ...way, history, inputs, event })

  test.each([
    ['no bump', proposing(released, docs), { status: 'not-bumped', message: saying('1.2.1', '"unchanged"') }],
    ['two changes, one number', proposing(movedOn, at('1.3.0')), { status: 'not-bumped', message: saying('1.3.1') }],
    ['above the base, but tagged', proposing([...released, 'v1.2.1'], at('1.2.1')), { status: 'duplicate' }],
    ['a new file', proposing(['v1.2.0'], at('1.3.0')), { status: 'ok', 'previous-version': '1.2.0' }],
    [
      'a broken base',
      proposing([{ tags: 'v1.2.0', files: { 'package.json': '{' } }], at('1.1.0')),
      { status: 'regression', 'previous-tag': 'v1.2.0', warnings: [{ message: saying('no valid version on main') }] },
    ],
  ])('%s', async (_, history, expected) => {
    expect(await pull(history)).toMatchObject(expected)
  })

  test('a test merge that lags behind the base is held against the base as it is now', async () => {
    const lagging = (change) => [...proposing(released, change), { on: 'main', ...at('1.4.0') }]
    expect(await pull(lagging(at('1.3.0')), mayStay)).toMatchObject({
      status: 'regression',
      'previous-version': '1.4.0',
    })
    expect(await pull(lagging(docs), mayStay)).toMatchObject({ status: 'unchanged' })
  })

  test('the same change is a backport into a maintenance branch, and a regression into main', async () => {
    const history = [
      at('1.4.2', 'v1.4.2'),
      'v2.0.0',
      { on: 'release/1.4', from: 'v1.4.2' },
      { on: 'topic', from: 'release/1.4', ...at('1.4.3') },
    ]
    expect(
      await pull([...history, testMerge('topic', 'release/1.4')], {}, events.pull({ base: 'release/1.4' })),
    ).toMatchObject({ status: 'backport' })
    expect(await pull([...history, testMerge()], {}, events.pull({ checkedOut: 'refs/heads/topic' }))).toMatchObject({
      status: 'regression',
    })
  })

  test('a package in a folder, whose file is a link', async () => {
    const history = [
      { tags: 'v1.2.0 ui@1.0.0', files: { 'ui/VERSION': new Link('../meta/ui.txt'), 'meta/ui.txt': '2.0.0\n' } },
      { on: 'topic', from: 'main', files: { 'meta/ui.txt': '1.9.0\n' } },
      testMerge(),
    ]
    const run = await pull(history, { 'working-directory': 'ui', 'tag-prefix': 'ui@' })
    expect(run).toMatchObject({ status: 'regression', 'previous-version': '2.0.0', errors: [{ file: 'ui/VERSION' }] })
  })

  test('a lock file left behind is a mismatch at its own line', async () => {
    const main = [{ tags: 'v1.2.0', files: { ...packageJson('1.2.0'), 'package-lock.json': '{\n"version": "1.2.0"}' } }]
    const run = await pull(proposing(main, at('1.3.0')), { 'version-file': 'package.json, package-lock.json' })
    expect(run).toMatchObject({ status: 'mismatch', errors: [{ file: 'package-lock.json', line: '2' }] })
  })
})

test('a bump takes four requests', async () => {
  expect((await runAction({ history: proposing(released, at('1.3.0')), event: events.pull() })).requests).toHaveLength(
    4,
  )
})

test('a merged pull request is held against the tags, not against itself', async () => {
  const history = [...proposing(released, at('1.3.0')), { on: 'main', merge: 'topic' }]
  expect(await runBundle({ history, event: events.pull({ merged: true }) })).toMatchObject({
    status: 'ok',
    'previous-version': '1.2.0',
  })
})

test('a clone below the workspace is still compared with its base', async () => {
  const prepare = (workspace, origin) => {
    mkdirSync(join(workspace, 'app'))
    checkOut(origin, 'refs/pull/1/merge', 'shallow', join(workspace, 'app'))
  }
  for (const inputs of [{ 'version-file': 'app/package.json' }, { 'working-directory': 'app' }]) {
    const run = await runBundle({
      history: proposing(movedOn, at('1.2.1')),
      event: events.pull(),
      checkout: 'none',
      prepare,
      inputs,
    })
    expect(run).toMatchObject({ status: 'regression', errors: [{ file: 'package.json' }] })
  }
})

describe('a base that cannot be read is an error, never a new file', () => {
  const history = proposing(movedOn, at('1.2.1'))
  const refusing = (status) => ({
    fault: (response, path) => /^(contents|git\/trees)/.test(path) && send(response, status, { message: 'No' }),
  })

  test.each([
    ['the API fails', { api: refusing(500) }, '500'],
    ['the API finds no file at all', { api: refusing(404) }, '404'],
    ['a shallow clone has no token', { token: '' }, 'fetch-depth'],
    ['a partial clone lacks the file', { token: '', checkout: 'blobless' }, 'has not fetched'],
  ])('%s', async (_, setup, cause) => {
    expect(await runAction({ history, event: events.pull(), prepare: refuseFetches, ...setup })).toMatchObject({
      status: 'error',
      message: saying('base', cause),
    })
  })

  test('but a full clone stands in for the API', async () => {
    expect(await runAction({ history, event: events.pull(), api: refusing(500), checkout: 'full' })).toMatchObject({
      status: 'regression',
    })
  })
})

test('a change that may leave the version alone passes though the tags cannot be read', async () => {
  const api = { fault: (response, path) => path.includes('matching-refs') && send(response, 404, {}) }
  const run = await runBundle({
    history: proposing(released, docs),
    event: events.pull(),
    api,
    prepare: loseOrigin,
    inputs: mayStay,
  })
  expect(run).toMatchObject({ code: 0, status: 'unchanged' })
})

test('warn-only does not excuse an error that follows a refusal', async () => {
  const run = await runBundle({
    history: [{ tags: 'v1.3.0', files: packageJson('1.2.0') }],
    event: events.tag('v1.3.0'),
    token: '',
    prepare: loseOrigin,
    inputs: { 'version-file': 'package.json', 'warn-only': true },
  })
  expect(run).toMatchObject({ code: 1, status: 'mismatch', message: saying('origin') })
})

test('a pull request that is older than its package is told to update its branch', async () => {
  const history = proposing([...released, { files: { 'ui/VERSION': '1.0.0' } }], docs)
  const run = await runBundle({
    history,
    event: events.pull({ name: 'pull_request_target' }),
    inputs: { 'working-directory': 'ui' },
  })
  expect(run).toMatchObject({ status: 'error', message: saying('update its branch') })
})
