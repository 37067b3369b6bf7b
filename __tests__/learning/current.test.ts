// A version with no prefix is held against the series under which its package is released now.
import { describe, expect, test } from '@jest/globals'
import {
  change,
  check,
  crate,
  draft,
  having,
  npm,
  ok,
  on,
  pom,
  push,
  QUIET,
  refused,
  told,
  type,
  warning,
} from './project.js'

const UNDECIDED = refused('error', 'tag-prefix')

describe('bare tags that were given up', () => {
  const HISTORY = [having('v1.3.0', npm('kit', '1.3.0')), 'kit-v2.0.0', having('kit-v2.1.0', npm('kit', '2.1.0'))]
  const next = ok('kit-v2.1.0', { tagPrefix: 'kit-' })

  test.each([
    ['a typed version', () => type(HISTORY, '2.1.1'), { ...next, tag: 'kit-v2.1.1', ...QUIET }],
    ['one typed again', () => type(HISTORY, 'v2.0.0'), refused('duplicate', 'kit-v2.0.0')],
    ['one that follows the bare tags', () => type(HISTORY, '1.3.1'), refused('regression', 'kit-v2.1.0')],
    ['a bare tag', () => push(HISTORY, 'v2.2.0'), { ...next, tag: 'v2.2.0' }],
    ['a bare tag of a release', () => push(HISTORY, 'v2.1.0'), refused('duplicate', 'kit-v2.1.0')],
    ['a draft', () => draft(HISTORY, 'v2.2.0'), next],
    ['a draft of a release', () => draft(HISTORY, 'v2.1.0'), refused('duplicate', 'kit-v2.1.0')],
    ['one far below the new series', () => type('v0.1.0, app-5.0.0', '2.0.0'), refused('regression', 'app-5.0.0')],
    ['a file', () => check(HISTORY, {}), refused('duplicate', 'kit-v2.1.0')],
    ['a change', () => change(HISTORY, npm('kit', '2.2.0')), { ...next, tag: 'kit-v2.2.0' }],
  ])('%s', async (_, run, expected) => {
    expect(await run()).toMatchObject(expected)
  })

  test.each([
    ["the package's name", [having('v1.3.0', crate('my_kit', '1.3.0')), 'my-kit-2.0.0'], 'my-kit-2.0.0'],
    ['its scoped name', [having('v1.3.0', npm('@acme/kit', '1.3.0')), '@acme/kit@2.0.0'], '@acme/kit@2.0.0'],
    ['its name less the scope', [having('v1.3.0', npm('@acme/kit', '1.3.0')), 'kit@2.0.0'], 'kit@2.0.0'],
    ["a parent POM's name", [having('1.3.0', pom('1.3.0', 'kit-parent')), 'kit-2.0.0'], 'kit-2.0.0'],
    ["the repository's name", 'v1.3.0, app-2.0.0', 'app-2.0.0'],
    ['a prefix that names nothing', 'v1.3.0, release-2.0.0', 'release-2.0.0'],
    ['three releases since', 'v1.3.0, kit-1.4.0, kit-1.5.0, kit-2.0.0', 'kit-2.0.0'],
    ['a name, beside a higher helper', 'v1.3.0, kit-2.1.0, kit-2.2.0, kit-2.3.0, app-2.0.0', 'app-2.0.0'],
    ['a name, far above them', 'v0.1.0, app-2.0.0', 'app-2.0.0'],
    ['a second change of prefix', 'v1.0.0, rel-1.1.0, rel-1.2.0, app-2.0.0', 'app-2.0.0'],
    ['a change of separator', 'v1.0.0, app-1.1.0, app@2.0.0', 'app@2.0.0'],
    ['a renamed package', 'v1.0.0, app-1.1.0, kit-1.2.0, kit-1.3.0, kit-2.0.0', 'kit-2.0.0'],
    ['a stray bare tag among its own', 'app-1.0.0, app-1.1.0, v1.2.0, app-2.0.0', 'app-2.0.0'],
    ['numbers that started again', 'v7.0.0, app-1.0.0, app-1.1.0, app-2.0.0', 'app-2.0.0'],
    [
      'the version in the manifest',
      [having('v1.3.0', npm('kit', '1.3.0')), having('core-2.0.0', npm('kit', '2.0.0'))],
      'core-2.0.0',
    ],
    ['a last bare tag on a maintenance branch', ['v1.3.0, app-2.0.0', on('old', 'v1.3.0', 'v1.3.1')], 'app-2.0.0'],
  ])('are told by %s', async (_, history, top) => {
    expect(await type(history, '2.0.0')).toMatchObject(refused('duplicate', top))
    expect(await type(history, '2.0.1')).toMatchObject(ok(top, { tag: top.replace(/0$/, '1') }))
  })
})

describe('bare tags that are in use', () => {
  const app = having('v1.9.0', npm('app', '2.0.0'))
  const tool = npm('tool', '2.5.0', 'packages/tool')

  test.each([
    ['a helper that was always ahead', [app, 'tool@2.3.0, v2.0.0, tool@2.4.0, tool@2.5.0, tool@2.6.0']],
    ['a helper far above them', [app, 'v2.0.0, tool@9.0.0, tool@9.1.0, tool@9.2.0']],
    ['a helper that a manifest declares', [having('', tool), app, 'v2.0.0, tool@2.3.0, tool@2.4.0, tool@2.5.0']],
    [
      'a helper that overtook them',
      ['v1.7.0, tool@1.0.0, v1.8.0, v1.9.0, tool@1.5.0, v2.0.0, tool@2.3.0, tool@2.4.0, tool@2.5.0'],
    ],
    ['a helper with lower numbers', 'v2.0.0, tool@0.1.0, tool@0.2.0, tool@0.3.0'],
    ['a helper of one release, by the manifest', [app, 'v2.0.0, tool@2.5.0']],
    [
      'a namesake in another ecosystem',
      [having('v2.0.0', crate('app', '2.0.0'), npm('app', '2.5.0', 'bindings')), 'app@2.5.0'],
    ],
    ['the series that they took over from', 'app-1.0.0, app-1.1.0, app-1.2.0, v2.0.0'],
    ['a higher series that they took over from', 'app-3.0.0, app-3.1.0, app-3.2.0, v1.9.0, v2.0.0'],
    ['a series that is ignored', 'v2.0.0, app-3.0.0-old'],
  ])('stay so beside %s', async (_, history) => {
    const options = { ignoreTags: '*-old' }
    expect(await type(history, '2.0.1', options)).toMatchObject(
      ok('v2.0.0', { tag: 'v2.0.1', tagPrefix: '', ...QUIET }),
    )
    expect(await type(history, '1.9.5', options)).toMatchObject(refused('regression', 'v2.0.0'))
  })

  test('a module is tagged along with its submodules', async () => {
    expect(await check('v1.0.0 otel/v1.0.0, v1.1.0 otel/v1.1.0', { tag: 'v1.1.0' })).toMatchObject(ok('v1.0.0', QUIET))
  })
})

describe('bare tags that were never used', () => {
  test.each([
    ['the only series', 'kit-v1.0.0, kit-v2.0.0', 'kit-v2.0.0'],
    ["the package's series", [having('kit-v2.0.0 tool-v7.0.0 app-v5.0.0', npm('kit', '0.0.0'))], 'kit-v2.0.0'],
    ["the repository's series", 'app/2.0.0 tool/7.0.0', 'app/2.0.0'],
    ['the series that names nothing', 'r2.0.0 tool-7.0.0', 'r2.0.0'],
    ['the series that took over', 'old-1.0.0, kit-1.1.0, kit-1.2.0, kit-2.0.0', 'kit-2.0.0'],
    [
      "the series that has the manifest's version",
      [having('core-2.0.0 tool-7.0.0', npm('kit', '2.0.0'))],
      'core-2.0.0',
    ],
  ])('leave %s', async (_, history, top) => {
    expect(await type(history, '2.0.0')).toMatchObject(refused('duplicate', top))
    expect(await type(history, '2.0.1')).toMatchObject(ok(top, { tag: top.replace(/0$/, '1') }))
  })

  test("the base's version tells the series", async () => {
    const history = ['core-2.0.0 tool-7.0.0', having('', npm('kit', '2.0.0'))]
    expect(await change(history, npm('kit', '2.1.0'))).toMatchObject(ok('core-2.0.0', { tag: 'core-2.1.0' }))
  })

  test("every series is another package's", async () => {
    const history = [having('tool@7.0.0', npm('kit', '1.0.0'), npm('tool', '7.0.0', 'packages/tool'))]
    expect(await told(type(history, '1.0.0'))).toMatchObject({ status: 'first-release', ...warning('tool@') })
  })
})

describe('when the series cannot be told', () => {
  const SEVERAL = 'core-v1.0.0 sheet-v3.0.0, core-v1.1.0 sheet-v3.1.0'

  test.each([
    ['a version that one has', () => type(SEVERAL, '3.1.0')],
    ['a version below one', () => type(SEVERAL, '1.2.0')],
    ['a bare tag', () => push(SEVERAL, 'v1.2.0')],
    ['a draft', () => draft(SEVERAL, 'v1.2.0')],
    ['a file', () => check([SEVERAL, having('', npm('kit', '1.2.0'))], {})],
    ['two releases since the bare tags', () => type('v1.0.0, kit-1.1.0, kit-1.2.0', '1.1.0')],
    ['two series that went on', () => type('v1.0.0, a-1.1.0 kit-1.1.0, a-1.2.0 kit-1.2.0, a-1.3.0 kit-1.4.0', '1.3.1')],
    [
      "a series left over beside a declared package's",
      () => type([having('old-2.0.0 tool@7.0.0', npm('kit', '1.0.0'), npm('tool', '7.0.0', 'packages/tool'))], '1.0.0'),
    ],
    [
      "a series with only a prerelease of the manifest's version",
      () => type([having('core-2.0.0-rc.1 tool-7.0.0', npm('kit', '2.0.0'))], '2.0.1'),
    ],
    ['a series that ran beside another', () => type('kit-1.0.0, old-1.0.5, kit-1.1.0, kit-1.2.0, kit-2.0.0', '1.0.6')],
  ])('%s is an error', async (_, run) => {
    expect(await run()).toMatchObject(UNDECIDED)
  })

  test('a version above them all passes, with a warning', async () => {
    expect(await told(type(SEVERAL, '3.1.1'))).toMatchObject({ valid: true, ...warning('tag-prefix') })
  })

  test('the input that the error names settles it', async () => {
    expect(await type(SEVERAL, '1.2.0', { tagPrefix: 'core-' })).toMatchObject(
      ok('core-v1.1.0', { tag: 'core-v1.2.0' }),
    )
  })
})

describe('a main package in a folder', () => {
  const TAGS = 'v0.1.0, v0.2.0, kit-v0.3.0 kit-macros-v0.7.0'
  const cargo = [
    having(
      '',
      { 'Cargo.toml': '[workspace]\nmembers = ["kit", "kit-macros"]\n' },
      crate('kit', '0.3.0', 'kit'),
      crate('kit-macros', '0.7.0', 'kit-macros'),
    ),
    TAGS,
  ]
  const workspace = (name, version) => [
    having(
      '',
      npm(name, version, '', { private: true, workspaces: ['packages/*'] }),
      npm('kit', '0.3.0', 'packages/kit'),
      npm('kit-macros', '0.7.0', 'packages/macros'),
    ),
    TAGS,
  ]

  describe.each([
    ['a root with no version', cargo, 'kit'],
    ['a private root with no version', workspace('monorepo', undefined), 'packages/kit'],
    ['an idle root', workspace('monorepo', '0.0.0'), 'packages/kit'],
    ['a private root of the same name', workspace('kit', '0.0.0'), 'packages/kit'],
  ])('under %s', (_, history, folder) => {
    test("has the series of the repository's name", async () => {
      expect(await type(history, '0.3.0', { name: 'kit' })).toMatchObject(refused('duplicate', 'kit-v0.3.0'))
      expect(await type(history, '0.3.1', { name: 'kit' })).toMatchObject(ok('kit-v0.3.0', { tag: 'kit-v0.3.1' }))
    })

    test('has its own series in its folder', async () => {
      expect(await check(history, { folder })).toMatchObject(refused('duplicate', 'kit-v0.3.0'))
    })

    test('is not released twice where the repository has another name', async () => {
      expect(await type(history, '0.3.0')).toMatchObject({
        valid: false,
        message: expect.stringMatching(/kit-v0.3.0|tag-prefix/),
      })
    })
  })
})

describe('a package in a folder', () => {
  const root = npm('root', undefined, '', { private: true, workspaces: ['packages/*'] })
  const bump = (name, tags, before) =>
    change(
      [having(tags, root, npm(name, before, 'packages/api'), npm('ui', '5.0.0', 'packages/ui'))],
      npm(name, '2.1.0', 'packages/api'),
    )

  test.each([
    ['its name', 'kit-api', 'kit-api@2.0.0 ui@5.0.0 v9.0.0', '1.0.0', 'kit-api@2.0.0', 'kit-api@2.1.0'],
    ['bare tags that it shares', 'kit-api', 'kit-api@1.0.0 v2.0.0', '2.0.0', 'v2.0.0', 'v2.1.0'],
    [
      'its name, where others are level',
      'kit-rest',
      'kit-rest@2.0.0 rest-2.0.0 v2.0.0',
      '2.0.0',
      'kit-rest@2.0.0',
      'kit-rest@2.1.0',
    ],
    ['a shorter name', 'kit-rest', 'rest-v2.0.0 ui-v5.0.0', '2.0.0', 'rest-v2.0.0', 'rest-v2.1.0'],
    ["no series, spelt as a sibling's", '@acme/rest', 'ui-v5.0.0 zz@9.0.0', '2.0.0', '', 'rest-v2.1.0'],
    ["no series, spelt by a sibling's folder", 'rest', 'packages/ui/v5.0.0', '2.0.0', '', 'packages/api/v2.1.0'],
    ['no series, where bare tags have its number', 'rest', 'v2.1.0', '2.0.0', '', 'rest@2.1.0'],
    ['no series, where bare tags are behind it', 'rest', 'v1.0.0', '2.0.0', '', 'v2.1.0'],
  ])('has %s', async (_, name, tags, before, previousTag, tag) => {
    expect((await bump(name, tags, before)).packages).toMatchObject([ok(previousTag, { tag })])
  })
})
