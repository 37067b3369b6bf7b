// `branches` and `signed`.
import { describe, expect, test } from '@jest/globals'
import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkRelease } from '../../src/index.js'
import { member, WORKSPACE } from '../packages/samples.js'
import { send, startGitHub, TOKEN } from '../support/github.js'
import { refuseFetches } from '../support/network.js'
import { cli, scratch } from '../support/process.js'
import { checkOut, git, gitBytes, makeOrigin, packageJson } from '../support/repository.js'
import { events, runBundle, saying } from '../support/runner.js'
import { CLONE, NO_CHECKOUT, pullOf, runCheck, SOURCES } from './job.js'

describe('branches', () => {
  const origin = makeOrigin([
    'v1.4.2',
    '+v2.0.0',
    '',
    { on: 'release/1.4', from: 'v1.4.2', tags: 'v1.4.3' },
    '',
    { on: 'users/x/topic', from: 'main', tags: 'v2.1.0' },
  ])
  const pushing = (tag, branches, setup) =>
    runCheck({
      origin,
      event: events.tag(tag),
      options: { branches, ignoreTags: tag === 'v2.0.0' ? 'v2.1.0' : '' },
      ...setup,
    })

  describe.each(SOURCES)('through %s', (_, source) => {
    test.each([
      ['v2.0.0', 'main', 'ok'],
      ['v2.0.0', 'refs/heads/ma[i]n', 'ok'],
      ['v1.4.3', 'main, release/*', 'backport'],
      ['v1.4.3', '{main,release/1.4}', 'backport'],
      ['v1.4.3', '!main', 'backport'],
      ['v2.1.0', '*', 'ok'],
      ['v2.1.0', 'main, release/*', 'wrong-branch'],
      ['v2.1.0', 'users/*', 'wrong-branch'],
      ['v1.4.3', '**, !refs/heads/release/*', 'wrong-branch'],
    ])('%s under %j is %s', async (tag, branches, status) => {
      expect(await pushing(tag, branches, source)).toMatchObject({ status, warnings: [] })
    })

    test('a glob that matches no branch is told from a commit that is on none', async () => {
      expect((await pushing('v2.1.0', 'trunk', source)).message).toEqual(saying('No branch matches "trunk"'))
      expect((await pushing('v2.1.0', 'main', source)).message).toEqual(saying('on no branch', '"main"'))
    })
  })

  test.each([
    ['a release', { event: events.release('v2.1.0') }],
    ['a chained run', { event: events.after('v2.1.0') }],
    ['"tag", in a run on main', { options: { tag: 'v2.1.0' } }],
    [
      'a typed version, in a run on another branch',
      { event: events.push('users/x/topic'), options: { version: '3.0.0' } },
    ],
    ['"previous-version"', { event: events.tag('v2.1.0'), options: { previousVersion: '2.0.0' } }],
    [
      '"tag", in a pull request into main',
      { ...pullOf('v1.0.0', {}, { on: 'side', from: 'main', tags: 'v1.1.0' }), options: { tag: 'v1.1.0' } },
    ],
    [
      'a draft, in a pull request into main',
      {
        ...pullOf('v1.0.0', {}, { on: 'side', from: 'main' }),
        api: { releases: [{ draft: true, tag_name: 'v1.1.0', target_commitish: 'side' }] },
        options: { version: 'draft' },
      },
    ],
  ])('the commit is the right one for %s', async (_, { options, ...setup }) => {
    const run = await runCheck({ origin, ...setup, options: { branches: 'main', ...options } })
    expect(run).toMatchObject({ status: 'wrong-branch', releases: [] })
  })

  test.each([
    ['pull_request', events.pull()],
    ['merge_group', events.queue()],
  ])('under %s a change counts as on its base', async (_, event) => {
    const job = { ...NO_CHECKOUT, ...pullOf(WORKSPACE, { ...member('api', '7.1.0'), ...member('ui', '2.1.0') }), event }
    expect(await runCheck({ ...job, options: { branches: 'main' } })).toMatchObject({ status: 'ok' })
    expect(await runCheck({ ...job, options: { branches: 'topic' } })).toMatchObject({
      verdicts: ['packages/api wrong-branch', 'packages/ui wrong-branch'],
      errors: [{ message: saying('"main"', '"topic"') }],
    })
  })

  const refusing = (start) => ({
    fault: (response, path) => path.startsWith(start) && send(response, 403, { message: 'Not for you' }),
  })
  test.each([
    ['the branches cannot be listed', { ...NO_CHECKOUT, api: refusing('git/matching-refs/heads') }, '403'],
    ['they cannot be compared', { ...NO_CHECKOUT, api: refusing('compare') }, '403'],
    ['a shallow clone has no token', { token: '', prepare: refuseFetches }, 'fetch-depth'],
  ])('it is an error when %s', async (_, setup, cause) => {
    const run = await pushing('v2.0.0', 'main', setup)
    expect(run).toMatchObject({ status: 'error', message: saying(cause) })
    expect(run.message).not.toMatch(/delete/i)
  })

  describe('a wide glob among a thousand branches', () => {
    const lines = Array.from({ length: 1_000 }, (_, n) => ({ on: `release/${n}`, from: 'v1.0.0' }))
    const origin = makeOrigin([
      'v1.0.0',
      'v1.1.0',
      '',
      ...lines,
      'v1.2.0',
      { on: 'topic', from: 'main', tags: 'v1.3.0' },
    ])

    test.each([
      ['behind the tip of main', 'v1.1.0', '**', NO_CHECKOUT, 'ok', 6],
      ['at the tip of the last', 'v1.2.0', 'release/*', NO_CHECKOUT, 'ok', 3],
      ['on none, in a full clone', 'v1.3.0', 'release/*', { checkout: 'full' }, 'wrong-branch', 3],
      ['on none, with no checkout', 'v1.3.0', 'release/*', NO_CHECKOUT, 'error', 40],
    ])('costs few requests for a tag %s', async (_, tag, branches, setup, status, most) => {
      const ignoreTags = ['v1.2.0', 'v1.3.0'].filter((other) => other > tag)
      const options = { branches, ignoreTags, allow: 'wrong-commit, same-commit' }
      const run = await runCheck({ ...setup, origin, event: events.tag(tag), options })
      expect(run.status).toBe(status)
      expect(run.requests.length).toBeLessThanOrEqual(most)
    })
  })

  test('the action, the command and the library refuse alike', async () => {
    const cwd = checkOut(origin)
    expect(
      await runBundle({ origin, event: events.tag('v2.1.0'), inputs: { branches: 'main\nrelease/*' } }),
    ).toMatchObject({
      code: 1,
      status: 'wrong-branch',
      'is-latest': 'false',
      summary: saying('wrong branch'),
    })
    expect(await cli('--tag v2.1.0 --branches main --branches release/*', { cwd })).toMatchObject({
      code: 1,
      stdout: saying('wrong-branch:', '"main"', '"release/*"'),
    })
    const check = async (branches) => (await checkRelease({ workingDirectory: cwd, tag: 'v2.1.0', branches })).status
    expect([await check(['main']), await check(['main', 'users/**'])]).toEqual(['wrong-branch', 'ok'])
  })
})

describe('signed', () => {
  const origin = makeOrigin(['v1.0.0', { tags: 'v1.1.0 +v1.2.0', files: packageJson('2.0.0') }])
  const keys = scratch()
  for (const [tag, key] of [
    ['v1.3.0', 'known'],
    ['v1.4.0', 'stranger'],
  ]) {
    execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', join(keys, key)])
    git(origin, '-c', 'gpg.format=ssh', 'tag', '--local-user', join(keys, key), '--message=Release', tag, 'main')
  }
  const forged = `${git(origin, 'cat-file', 'tag', 'v1.3.0').replace('tag v1.3.0', 'tag v1.5.0')}\n`
  git(origin, 'tag', 'v1.5.0', gitBytes(origin, ['mktag'], forged).toString().trim())
  git(origin, 'tag', 'v1.6.0', 'v1.3.0')
  writeFileSync(join(keys, 'allowed'), `test@example.com ${readFileSync(join(keys, 'known.pub'), 'utf8')}`)

  const api = { verified: ['v1.3.0'], reasons: { 'v1.4.0': 'unknown_key', 'v1.5.0': 'invalid' } }
  const prepare = (clone) => git(clone, 'config', 'gpg.ssh.allowedSignersFile', join(keys, 'allowed'))
  const [byGitHub, byGit] = [
    { ...NO_CHECKOUT, origin, api },
    { ...CLONE, origin, prepare },
  ]
  const signed = { signed: true, previousVersion: '1.0.0' }
  const unsigned = (words) => ({ status: 'unsigned', message: saying(words, 'git tag --sign'), releases: [] })
  const good = { status: 'ok', warnings: [] }

  test.each([
    ['a lightweight tag', 'v1.1.0', unsigned('lightweight'), unsigned('lightweight')],
    ['an annotated tag', 'v1.2.0', unsigned('"v1.2.0" has no signature'), unsigned('"v1.2.0" has no signature')],
    ['a signed tag', 'v1.3.0', good, good],
    ['a stranger’s key', 'v1.4.0', unsigned('unknown_key'), { status: 'error', message: saying('allowed signers') }],
    ['a bad signature', 'v1.5.0', unsigned('invalid'), unsigned('does not match')],
    ['a signed tag under another name', 'v1.6.0', unsigned('v1.3.0'), unsigned('v1.3.0')],
  ])('%s', async (_, tag, ofGitHub, ofGit) => {
    const ignoreTags = [1, 2, 3, 4, 5, 6].map((minor) => `v1.${minor}.0`).filter((other) => other !== tag)
    const job = { event: events.tag(tag), options: { signed: true, ignoreTags } }
    expect(await runCheck({ ...job, ...byGitHub })).toMatchObject(ofGitHub)
    expect(await runCheck({ ...job, ...byGit })).toMatchObject(ofGit)
  })

  test.each([
    ['a release', { event: events.release('v1.6.0') }],
    ['a chained run', { event: events.after('v1.6.0') }],
    ['a typed version that is the event’s tag', { event: events.tag('v1.6.0'), options: { version: '1.6.0' } }],
    [
      'a draft whose tag is pushed',
      { api: { releases: [{ draft: true, tag_name: 'v1.6.0' }] }, options: { version: 'draft' } },
    ],
  ])('applies to %s', async (_, { options, ...setup }) => {
    expect(await runCheck({ ...byGitHub, ...setup, options: { signed: true, ...options } })).toMatchObject({
      status: 'unsigned',
    })
  })

  test('with no tag under check it warns, once for all packages', async () => {
    const unused = { status: 'ok', warnings: [{ id: 'unused-input', message: saying('"signed"') }] }
    expect(await runCheck({ ...byGitHub, options: { signed: true } })).toMatchObject(unused)
    const pull = pullOf(WORKSPACE, { ...member('api', '7.1.0'), ...member('ui', '2.1.0') })
    expect(await runCheck({ ...NO_CHECKOUT, ...pull, options: { signed: true } })).toMatchObject(unused)
  })

  test.each([
    ['GitHub cannot check it', { ...byGitHub, api: { reasons: { 'v1.3.0': 'gpgverify_unavailable' } } }],
    ['git has no list of signers', { ...CLONE, origin }],
  ])('it is an error when %s', async (_, setup) => {
    expect(await runCheck({ ...setup, event: events.tag('v1.3.0'), options: signed })).toMatchObject({
      status: 'error',
    })
  })

  test.each([
    ['v1.3.0', 0, 'ok'],
    ['v1.5.0', 1, 'unsigned'],
  ])('the action, the command and the library agree on %s', async (tag, code, status) => {
    const inputs = { signed: true, 'previous-version': '1.0.0' }
    for (const setup of [byGitHub, byGit])
      expect(await runBundle({ ...setup, event: events.tag(tag), inputs })).toMatchObject({ code, status })

    const cwd = checkOut(origin)
    prepare(cwd)
    const args = `--tag ${tag} --signed --previous-version 1.0.0`
    const github = await startGitHub(origin, api)
    const asking = await cli(args, { env: { ...github.env, GITHUB_TOKEN: TOKEN } }).finally(github.stop)
    for (const run of [asking, await cli(args, { cwd })])
      expect(run).toMatchObject({ code, stdout: saying(`${status}:`) })
    expect(await checkRelease({ workingDirectory: cwd, tag, ...signed })).toMatchObject({ status })
  })
})

describe('both gates', () => {
  const origin = makeOrigin([
    { tags: 'v1.0.0', files: packageJson('1.1.0') },
    { on: 'topic', from: 'main', tags: '+v1.1.0' },
  ])
  const gates = { branches: 'main', signed: true }
  const job = { ...NO_CHECKOUT, origin, event: events.tag('v1.1.0') }
  const idsOf = ({ status, findings }) => [status, ...findings.map(({ id }) => id)].join(' ')

  test('come after the other rules, in their order', async () => {
    expect(idsOf(await runCheck({ ...job, options: { ...gates, constraint: '>=2' } }))).toBe(
      'out-of-range out-of-range wrong-branch unsigned',
    )
  })

  test('a wrong branch is reported though the signature cannot be seen', async () => {
    const api = { reasons: { 'v1.1.0': 'gpgverify_unavailable' } }
    expect(idsOf(await runCheck({ ...job, api, options: gates }))).toBe('wrong-branch wrong-branch error')
  })

  test.each([
    [
      'a version that is unchanged',
      { event: events.push('topic'), options: { ...gates, unchanged: 'pass' } },
      'unchanged',
    ],
    ['a tag that is ignored', { options: { ...gates, ignoreTags: 'v1.1.0' } }, 'skipped'],
  ])('leave alone %s', async (_, setup, status) => {
    expect(idsOf(await runCheck({ ...job, ...setup }))).toBe(status)
  })
})
