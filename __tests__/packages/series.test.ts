// Each package is held against its own tags, in its own scheme.
import { describe, expect, test } from '@jest/globals'
import { NO_CHECKOUT, pullOf, runCheck } from '../runs/job.js'
import { events } from '../support/runner.js'
import { chart, charted, checkClone, crate, member, npm, python, root, touching, WORKSPACE } from './samples.js'

const pass = { unchanged: 'pass' }

test.each([
  ['its name', '@acme/button@'],
  ['its name without the scope', 'button-v'],
  ['its folder’s path', 'packages/ui/v'],
  ['its folder’s name', 'ui_'],
])('a series is found by %s', async (_, prefix) => {
  const at = (version) => ({
    ...root(),
    ...member('api', '9.0.0'),
    'packages/ui/package.json': npm('@acme/button', version),
  })
  const check = async (version) =>
    (await checkClone([`${prefix}2.0.0 @acme/api@9.0.0 ui-kit@8.0.0`, { files: at(version) }], pass)).packages[1]
  expect(await check('2.1.0')).toMatchObject({ status: 'ok', previousTag: `${prefix}2.0.0`, tag: `${prefix}2.1.0` })
  expect(await check('1.9.0')).toMatchObject({ status: 'regression', name: '@acme/button', directory: 'packages/ui' })
})

test('each has its own scheme', async () => {
  const pom = '<project><groupId>acme</groupId><artifactId>jar</artifactId><version>3.1.Final</version></project>'
  const files = {
    'jar/pom.xml': pom,
    'js/package.json': npm('js', '1.1.0rc1'),
    'py/pyproject.toml': python('py', '1.1.0rc1'),
  }
  expect((await checkClone(['jar-3.0.Final js@1.0.0 py-v1.0.0', { files }])).packages).toMatchObject([
    { scheme: 'loose', status: 'ok', tag: 'jar-3.1.Final' },
    { scheme: 'semver', status: 'invalid-version' },
    { scheme: 'pep440', status: 'ok', tag: 'py-v1.1.0rc1', isPrerelease: true },
  ])
})

describe('in a workflow with no checkout', () => {
  const together = (a, b) => ({ ...root('0.0.0'), ...member('a', a), ...member('b', b) })
  const released = { tags: 'v2.0.0', files: together('2.0.0', '2.0.0') }

  test('packages that are released together are each held against the bare tags', async () => {
    const history = [released, { files: together('2.1.0', '1.9.0') }]
    expect((await runCheck({ ...NO_CHECKOUT, history })).packages).toMatchObject([
      { status: 'ok', previousTag: 'v2.0.0', tag: 'v2.1.0' },
      { status: 'regression', previousTag: 'v2.0.0' },
    ])
  })

  test('bare tags that a package never had are not its series', async () => {
    const history = { tags: 'v9.0.0', files: { ...charted('a', '1.0.0'), ...charted('b', '1.0.0') } }
    const result = await runCheck({ ...NO_CHECKOUT, ...pullOf(history, charted('a', '1.0.1')) })
    expect(result.packages).toMatchObject([{ status: 'ok', previousVersion: '1.0.0', previousTag: '' }])
  })

  test('a package in no series is held against its base alone', async () => {
    const history = [
      WORKSPACE,
      { files: { ...member('x', '0.5.0'), ...member('y', '0.5.0'), ...member('z', '0.5.0') } },
    ]
    const pull = pullOf(history, { ...member('x', '0.4.0'), ...member('y', '0.6.0'), ...touching('packages/z/a.js') })
    expect((await runCheck({ ...NO_CHECKOUT, ...pull })).packages).toMatchObject([
      { status: 'regression', previousVersion: '0.5.0' },
      { status: 'ok', previousVersion: '0.5.0', previousTag: '', tag: '@acme/y@0.6.0' },
      { status: 'not-bumped' },
    ])
  })

  test('a bump above the base is still held against the tags', async () => {
    const pull = pullOf([WORKSPACE, '@acme/ui@2.1.0'], member('ui', '2.1.0'))
    expect(await runCheck({ ...NO_CHECKOUT, ...pull })).toMatchObject({ verdicts: ['packages/ui duplicate'] })
  })

  test('a package that moves keeps its series', async () => {
    const pull = pullOf(WORKSPACE, { 'packages/ui': null, 'packages/web/package.json': npm('@acme/ui', '1.0.0') })
    expect(await runCheck({ ...NO_CHECKOUT, ...pull })).toMatchObject({ verdicts: ['packages/web regression'] })
  })

  test('a backport is released, and is not the latest', async () => {
    const history = [
      WORKSPACE,
      { tags: '@acme/ui@3.0.0', files: member('ui', '3.0.0') },
      { on: 'old', from: '@acme/ui@2.0.0', files: member('ui', '2.0.1') },
    ]
    expect(await runCheck({ ...NO_CHECKOUT, history, event: events.push('old'), options: pass })).toMatchObject({
      status: 'ok',
      verdicts: ['packages/api unchanged', 'packages/ui backport'],
      releases: [{ tag: '@acme/ui@2.0.1', isLatest: false }],
    })
  })

  test('after a merge, what was bumped is what is released', async () => {
    const history = [WORKSPACE, { files: { ...member('ui', '2.1.0-rc.1'), ...member('new', '0.1.0') } }]
    const result = await runCheck({ ...NO_CHECKOUT, history, options: pass })
    expect(result.releases).toEqual([
      {
        name: '@acme/new',
        directory: 'packages/new',
        version: '0.1.0',
        tag: '@acme/new@0.1.0',
        isPrerelease: false,
        isLatest: true,
      },
      {
        name: '@acme/ui',
        directory: 'packages/ui',
        version: '2.1.0-rc.1',
        tag: '@acme/ui@2.1.0-rc.1',
        isPrerelease: true,
        isLatest: false,
      },
    ])
    expect(result.requests.filter((path) => path.includes('matching-refs/tags')).length).toBeLessThanOrEqual(1)
  })
})

test.each([
  ['@acme/old@1.0.0', 'package.json', (name) => npm(`@acme/${name}`, '1.0.0'), '@acme/new@1.0.0'],
  ['old-v1.0.0', 'package.json', (name) => npm(`@acme/${name}`, '1.0.0'), 'new-v1.0.0'],
  ['old@1.0.0', 'package.json', (name) => npm(name, '1.0.0'), 'new@1.0.0'],
  ['old-1.0.0', 'Chart.yaml', (name) => chart(name, '1.0.0'), 'new-1.0.0'],
  ['old/v1.0.0', 'Cargo.toml', (name) => crate(name, '1.0.0'), 'new/v1.0.0'],
  ['libs/old/v1.0.0', 'Cargo.toml', (name) => crate(name, '1.0.0'), 'libs/new/v1.0.0'],
])('beside %s, the tag of a new package is spelt alike', async (tags, file, manifest, tag) => {
  const history = [
    { tags, files: { [`libs/old/${file}`]: manifest('old') } },
    { files: { [`libs/new/${file}`]: manifest('new') } },
  ]
  expect(await checkClone(history, pass)).toMatchObject({
    status: 'ok',
    verdicts: ['libs/new first-release', 'libs/old unchanged'],
    tags: [tag],
  })
})

test('the rules apply to each package', async () => {
  const history = [WORKSPACE, { files: { ...member('api', '8.0.0'), ...member('ui', '2.2.0') } }]
  expect(await checkClone(history, { allowedBumps: 'minor, patch', sequential: true })).toMatchObject({
    status: 'bump-refused',
    verdicts: ['packages/api bump-refused', 'packages/ui gap'],
  })
})
