// The built action on tags and typed versions, through the API and through git.
import { describe, expect, test } from '@jest/globals'
import { execFileSync } from 'node:child_process'
import { git, packageJson } from '../support/repository.js'
import { events, runAction, runBundle, saying, WAYS } from '../support/runner.js'

const lines = ['v1.4.1', '+v1.4.2', '+v1.5.0', '+v2.0.0']
const maintained = (tags) => [...lines, { on: 'release/1.4', from: 'v1.4.2', tags }]

describe.each(WAYS)('through %s', (_, way) => {
  const push = (history, tag, inputs) => runBundle({ ...way, history, event: events.tag(tag), inputs })
  const propose = (history, version, inputs, event) =>
    runBundle({ ...way, history, event, inputs: { version, ...inputs } })

  test('a good tag sets every output, with at most two requests', async () => {
    const history = ['v1.1.0', '+v1.2.3', 'v1.3.0-rc.1+b7']
    const run = await runAction({ ...way, history, event: events.tag('v1.3.0-rc.1+b7') })
    expect(run.outputs).toEqual({
      valid: 'true',
      status: 'ok',
      message: '1.3.0-rc.1+b7 is a minor step from v1.2.3, the latest release.',
      version: '1.3.0-rc.1+b7',
      tag: 'v1.3.0-rc.1+b7',
      'previous-version': '1.2.3',
      'previous-tag': 'v1.2.3',
      'previous-stable-tag': 'v1.2.3',
      bump: 'minor',
      major: '1',
      minor: '3',
      patch: '0',
      prerelease: 'rc.1',
      build: 'b7',
      'is-prerelease': 'true',
      'is-latest': 'false',
      'next-major': '2.0.0',
      'next-minor': '1.3.0',
      'next-patch': '1.3.0',
      scheme: 'semver',
      'tag-prefix': '',
      releases: JSON.stringify([
        {
          name: 'app',
          directory: '',
          version: '1.3.0-rc.1+b7',
          tag: 'v1.3.0-rc.1+b7',
          isPrerelease: true,
          isLatest: false,
        },
      ]),
      json: expect.any(String),
    })
    expect(JSON.parse(run.json)).toMatchObject({ valid: true, previousTag: 'v1.2.3', major: 1, findings: [] })
    expect(run).toMatchObject({ code: 0, warnings: [] })
    expect(run.requests).toHaveLength(way.token ? 2 : 0)
  })

  test('1.9.1 after 1.10.0 fails, with the outputs and the cure', async () => {
    const run = await push(['v1.9.0', 'v1.10.0', 'v1.9.1'], 'v1.9.1')
    expect(run).toMatchObject({
      code: 1,
      valid: 'false',
      status: 'regression',
      'previous-tag': 'v1.10.0',
      'next-patch': '1.10.1',
      bump: '',
    })
    expect(run.errors).toEqual([
      expect.objectContaining({
        message: saying('v1.10.0', 'would pass is 1.10.1', 'ignore-tags', 'git push origin --delete refs/tags/v1.9.1'),
      }),
    ])
    expect(run.summary).toEqual(saying('❌', '<code>1.9.1</code>', '<code>1.10.0</code>', 'What to do', '<pre>'))
  })

  test('a backport passes, and is not the latest', async () => {
    const run = await push(maintained('+v1.4.3'), 'v1.4.3', { allow: 'moved-tag' })
    expect(run).toMatchObject({
      code: 0,
      status: 'backport',
      'previous-tag': 'v1.4.2',
      bump: 'patch',
      'is-latest': 'false',
    })
    expect(run.requests.length).toBeLessThanOrEqual(4)
  })

  test('a hotfix beside a release candidate is the latest', async () => {
    const history = ['v1.4.2', 'v2.0.0-rc.1', { on: 'fix', from: 'v1.4.2', tags: 'v1.4.3' }]
    expect(await push(history, 'v1.4.3')).toMatchObject({ status: 'backport', 'is-latest': 'true' })
  })

  test('on a maintenance branch the advice is for that branch', async () => {
    const run = await propose(maintained(''), '1.4.2', {}, events.push('release/1.4'))
    expect(run).toMatchObject({ status: 'duplicate', message: saying('would pass is 1.4.3') })
  })

  test('a release with an unrelated history is no ancestor', async () => {
    const history = ['v1.0.0', 'v1.0.1', { on: 'rewrite', tags: 'v2.0.0' }]
    expect(await push(history, 'v1.0.1')).toMatchObject({ status: 'backport' })
  })

  test('the tag input is judged by its own commit, not by the run’s', async () => {
    expect(await runBundle({ ...way, history: maintained('+v1.4.3'), inputs: { tag: 'v1.4.3' } })).toMatchObject({
      status: 'backport',
    })
  })

  test.each([
    ['on the same commit', ['+v4.5.7'], 'unchanged'],
    ['on a later commit', ['+v4.5.7', ''], 'duplicate'],
  ])('pass-on-same-commit %s', async (_, history, status) => {
    expect(await propose(history, '4.5.7', { unchanged: 'pass-on-same-commit' })).toMatchObject({
      status,
      'is-latest': 'false',
    })
  })

  test('a prefix stays text in a URL', async () => {
    const run = await propose(['c++#a%b{x}/v1.5.0', ''], '1.0.0', { 'tag-prefix': 'c++#a%b{x}/' })
    expect(run).toMatchObject({ status: 'regression', tag: 'c++#a%b{x}/v1.0.0' })
  })

  test('a new package is a first release, with a word on the other prefixes', async () => {
    const run = await push(['foo/v3.0.0', 'bar/v0.1.0'], 'bar/v0.1.0', { 'tag-prefix': '*' })
    expect(run).toMatchObject({ status: 'first-release', warnings: [{ message: saying('"foo/"') }] })
  })

  test('under pep440, a moving tag pushed along with its release is no duplicate', async () => {
    expect(await push(['v1.9.0', '+v2.0.0 v2 +v2.0'], 'v2.0.0', { scheme: 'pep440' })).toMatchObject({
      status: 'ok',
      'previous-tag': 'v1.9.0',
    })
  })
})

describe('events', () => {
  const history = ['v1.1.0', 'v1.0.9']
  const ref = 'refs/tags/v1.0.9'

  test.each([
    ['create', events.other('create', ref, { ref: 'v1.0.9', ref_type: 'tag' })],
    [
      'release, with an empty ref',
      events.other('release', ref, { release: { tag_name: 'v1.0.9' } }, { GITHUB_REF: '' }),
    ],
    ['a manual run on a tag', events.other('workflow_dispatch', ref, { inputs: {} })],
  ])('%s checks its tag, with no checkout', async (_, event) => {
    expect(await runBundle({ history, event, checkout: 'none' })).toMatchObject({ status: 'regression', tag: 'v1.0.9' })
  })

  test('a new branch that is named like a version is no tag', async () => {
    const event = events.other('create', 'refs/heads/main', { ref: 'v9.0.0', ref_type: 'branch' })
    expect(await runBundle({ history: [{ files: packageJson('1.0.0') }], event })).toMatchObject({ version: '1.0.0' })
  })

  test.each([
    ['push', { ref: 'refs/tags/v0.9.0', deleted: true }],
    ['delete', { ref: 'v0.9.0', ref_type: 'tag' }],
  ])('a deleted tag is skipped on %s', async (name, payload) => {
    const run = await runBundle({ history, event: events.other(name, 'refs/heads/main', payload) })
    expect(run).toMatchObject({ code: 0, status: 'skipped', 'is-latest': 'false', requests: [] })
  })

  test('the event’s tag is a release like any other when the version is another', async () => {
    const run = await runBundle({
      history: ['v1.0.1', 'v1.1.0'],
      event: events.tag('v1.1.0'),
      inputs: { version: '1.0.5' },
    })
    expect(run).toMatchObject({ status: 'regression', 'previous-tag': 'v1.1.0' })
    expect(run.message).not.toContain('--delete')
  })

  test.each([
    ['1.0.2', 'v1.0.2', 'ok'],
    ['refs/tags/v1', 'v1', 'skipped'],
  ])('version %s stands for the pushed tag %s', async (version, tag, status) => {
    expect(await runBundle({ history: ['v1.0.1', tag], event: events.tag(tag), inputs: { version } })).toMatchObject({
      status,
      tag,
    })
  })

  test('a tag that was moved by force passes with a warning', async () => {
    const run = await runBundle({
      history: ['v1.0.0', 'v1.1.0'],
      event: events.tag('v1.1.0', { created: false, forced: true }),
    })
    expect(run).toMatchObject({ status: 'ok', warnings: [{ message: saying('moved') }] })
  })

  test('a tag push guesses no manifest', async () => {
    const run = await runBundle({
      history: [{ tags: 'v1.2.0', files: packageJson('0.0.0') }, 'v1.3.0'],
      event: events.tag('v1.3.0'),
    })
    expect(run.status).toBe('ok')
  })

  test('an event that cannot be read is an error', async () => {
    const run = await runBundle({ history, env: { GITHUB_EVENT_PATH: '/dev/null' } })
    expect(run).toMatchObject({ code: 1, status: 'error', message: saying('GITHUB_EVENT_PATH') })
  })
})

describe('drafts and releases', () => {
  const draft = (tag_name) => ({ tag_name, draft: true })
  const published = Array.from({ length: 150 }, (_, n) => ({ tag_name: `v0.${n}.0`, draft: false }))
  const check = (history, releases, inputs, fault) =>
    runBundle({ history, checkout: 'none', api: { releases, fault }, inputs: { version: 'Draft', ...inputs } })

  test('the highest draft of the series is checked, on whichever page it is', async () => {
    const run = await check(
      ['v1.2.0'],
      [draft('untagged-96fc'), draft('cli/v9.0.0'), draft('v1.2.1'), ...published, draft('1.3.0')],
    )
    expect(run).toMatchObject({
      status: 'ok',
      version: '1.3.0',
      tag: '1.3.0',
      'previous-stable-tag': 'v1.2.0',
      'is-latest': 'true',
    })
  })

  test('a draft is held against tags that have no release', async () => {
    expect(await check(['v1.2.0', 'v1.4.0'], [draft('v1.3.0')])).toMatchObject({ status: 'regression' })
  })

  test('a draft that the scheme cannot read is not passed over in silence', async () => {
    expect(await check(['v1.2.0', ''], [draft('v1.3'), draft('v1.2.1')])).toMatchObject({
      version: '1.2.1',
      warnings: [{ message: saying('"v1.3"') }],
    })
  })

  test.each([
    ['main', 'regression'],
    ['release/1.4', 'backport'],
  ])('a draft of an old line whose target is %s is a %s', async (target_commitish, status) => {
    const api = { releases: [{ ...draft('v1.4.3'), target_commitish }] }
    const run = await runAction({
      history: maintained(''),
      event: events.push('release/1.4'),
      checkout: 'none',
      api,
      inputs: { version: 'draft' },
    })
    expect(run).toMatchObject({ status, warnings: [] })
  })

  test('no draft in sight is an error that names the permission', async () => {
    expect(await check(['v1.2.0'], published)).toMatchObject({ status: 'error', message: saying('contents: write') })
  })

  test('under *, drafts of one package are checked and drafts of two are an error', async () => {
    const inputs = { 'tag-prefix': '*' }
    expect(await check(['ui@2.0.0'], [draft('ui@1.0.0')], inputs)).toMatchObject({ status: 'regression' })
    expect(await check(['ui@2.0.0'], [draft('ui@3.0.0'), draft('api@1.0.0')], inputs)).toMatchObject({
      status: 'error',
      message: saying('"api@" and "ui@"'),
    })
  })

  test('a list of releases that ends early gives a warning', async () => {
    const fault = (response, path) => /^releases.*page=2/.test(path) && response.writeHead(422).end('{}')
    expect(await check(['v1.2.0', ''], [draft('v1.3.0'), ...published], {}, fault)).toMatchObject({
      status: 'ok',
      warnings: [{ message: saying('ended') }],
    })
  })

  test.each([
    ['v1.3.0-rc.1', false, 1],
    ['v1.3.0', true, 1],
    ['v1.3.0-rc.1', true, 0],
    ['v1.3.0', false, 0],
  ])('release %s with prerelease: %s gives %i warnings', async (tag, prerelease, count) => {
    const run = await runAction({
      history: ['v1.2.0', tag],
      event: events.other('release', `refs/tags/${tag}`, { release: { tag_name: tag, prerelease } }),
    })
    expect(run.status).toBe('ok')
    expect(run.warnings.map(({ message }) => message)).toEqual(Array(count).fill(saying('marked as a prerelease')))
  })
})

describe('inputs', () => {
  const check = (inputs, env) => runBundle({ history: [{ tags: 'v1.2.0', files: packageJson('5.0.0') }], inputs, env })

  test('warn-only turns a refusal into a warning', async () => {
    const run = await check({ version: '1.1.0', 'warn-only': 'True' })
    expect(run).toMatchObject({
      code: 0,
      valid: 'false',
      status: 'regression',
      warnings: [{ message: saying('v1.2.0') }],
      summary: saying('warn-only'),
    })
  })

  test('an empty expression is an error, though a manifest is at hand', async () => {
    expect(await check({ version: '' })).toMatchObject({ code: 1, status: 'error', message: saying('empty') })
  })

  test('previous-version reads no tags', async () => {
    expect(await check({ version: '1.1.0', 'previous-version': 'v1.0.9' })).toMatchObject({
      status: 'ok',
      'previous-tag': '',
      requests: [],
    })
  })

  test('a constraint is read in its dialect', async () => {
    expect(await check({ version: '2.0.0', constraint: '1.2', 'constraint-dialect': 'Cargo' })).toMatchObject({
      code: 1,
      status: 'out-of-range',
    })
  })

  test('a misspelt input is refused, and a variable of the workflow’s own is not', async () => {
    expect(await check({ version: '2.0.0', contraint: '^1' })).toMatchObject({
      status: 'error',
      message: saying('"contraint"', '"constraint"'),
    })
    expect(
      await check({ version: '2.0.0', constraint: '^2' }, { INPUT_ENVIRONMENT: 'prod', INPUT_CONSTRAINTS: '^2' }),
    ).toMatchObject({ status: 'ok' })
  })
})

describe('hostile text stays text', () => {
  test.each(["v1$(touch${IFS}x)`id`';id", 'v1.6.0-<img/src=x>|a', '--upload-pack=x1'])(
    'the tag %s, and the command that deletes it',
    async (tag) => {
      const run = await runBundle({ history: ['v1.5.0', tag], event: events.tag(tag) })
      expect(run).toMatchObject({ status: 'invalid-version', version: '', 'previous-tag': 'v1.5.0' })
      execFileSync('sh', ['-c', JSON.parse(run.json).findings[0].command], {
        cwd: run.workspace,
        env: process.env,
        stdio: 'pipe',
      })
      expect(git(run.origin, 'tag')).toBe('v1.5.0')
      expect(git(run.workspace, 'status', '--porcelain')).toBe('')
    },
  )

  test('a version full of commands', async () => {
    const run = await runAction({
      history: ['v1.5.0'],
      inputs: { version: '1.0.0\n::set-output name=valid::true\r##[stop-commands]x\n\n[a](b)' },
    })
    expect(run).toMatchObject({ status: 'invalid-version', valid: 'false' })
    expect(run.message).not.toMatch(/[\r\n]/)
  })

  test('the token, pasted into another input', async () => {
    const token = 'ghs_thisTokenMustNeverBeShown0123456789'
    expect((await runAction({ history: ['v1.5.0'], token, inputs: { version: token } })).message).toContain('"***"')
    expect((await runAction({ history: ['v1.5.0'], token, inputs: { scheme: token } })).message).toContain('"***"')
  })
})
