// Cases at the edges of the rules, where two of them meet.
import { describe, expect, test } from '@jest/globals'
import { change, having, npm, ok, on, pom, push, python, refused, type } from './project.js'

const REFUSED = { valid: false }
const INVALID = refused('invalid-version')
const THREE = 'core-v1.0.0 sheet-v3.0.0 cli-v0.2.0'
const SHEET = [having(THREE, npm('sheet', '3.0.0', 'packages/sheet'))]
const ABANDONED = '0.19.0, 1.0.0-beta.0, 0.20.0, 0.21.0, 0.22.0'
const HELPER = [
  having('v1.9.0', npm('app', '1.9.0')),
  having('v2.0.0', npm('app', '2.0.0')),
  'tool@3.0.0, tool@3.1.0, tool@3.2.0',
]
const each = (rows) => test.each(rows)('%s', async (_, run, expected) => expect(await run()).toMatchObject(expected))

describe('a bad version is refused', () =>
  each([
    [
      'one late bare tag',
      () =>
        type(
          [
            having('v1.3.0', npm('kit', '1.3.0')),
            'kit-1.4.0, v1.3.1, kit-1.5.0, kit-1.6.0',
            having('kit-2.0.0', npm('kit', '2.0.0')),
          ],
          '2.0.0',
        ),
      REFUSED,
    ],
    [
      'the series that went on is far above',
      () =>
        type(
          [
            having('v1.3.0', pom('1.3.0')),
            'gadget-5.0.0, gadget-5.1.0, gadget-5.2.0',
            having('gadget-5.4.0', pom('5.4.0')),
          ],
          '4.0.0',
        ),
      REFUSED,
    ],
    [
      'a slip of the separator, where the package that was meant is declared',
      () => push(SHEET, 'sheet_v3.0.0'),
      INVALID,
    ],
    ['the same with an at sign', () => push(SHEET, 'sheet@2.0.0'), INVALID],
    [
      'a slip that is only the name of a folder',
      () => push([having(THREE, npm('sheet', '3.0.0', 'packages/sheets'))], 'sheets-v3.0.0'),
      INVALID,
    ],
    ['a separator after the v of a bare tag', () => push(`v1.0.0, ${THREE}`, 'v-1.0.0'), INVALID],
    [
      'an idle private root at the last bare tag',
      () =>
        type(
          [
            having(
              '',
              npm('monorepo', '0.2.0', '', { private: true, workspaces: ['packages/*'] }),
              npm('kit', '0.3.0', 'packages/kit'),
            ),
            'v0.1.0, v0.2.0, kit-v0.3.0',
          ],
          '0.3.0',
        ),
      REFUSED,
    ],
    [
      'a dropped dot, beside a moving tag that was left behind',
      () => push([having('', python()), 'v4.1.3 v4.1, v4.1.4'], 'v4.15'),
      INVALID,
    ],
    ['twins of one release, which make no habit', () => type('v1.0.0, v1.1.0rc1 1.1.0rc1', '1.1.0rc2'), INVALID],
    ['lone numbers with a prefix', () => type('app-254, app-256', '255.1.0'), refused('error')],
    [
      'an ignored tag, typed in full',
      () => type('kit-v1.0.0', 'kit-v1.0.0', { ignoreTags: 'kit-v1.0.0' }),
      refused('duplicate'),
    ],
  ]))

describe('a good release passes', () =>
  each([
    ['a helper made three releases since the last bare tag', () => push(HELPER, 'v2.0.1'), ok('v2.0.0')],
    ['the same, though the base has the version of that tag', () => change(HELPER, npm('app', '2.0.1')), ok('v2.0.0')],
    [
      'numbers that started again, two releases ago',
      () =>
        type([having('v7.0.0', npm('kit', '7.0.0')), 'kit-1.0.0', having('kit-1.1.0', npm('kit', '1.1.0'))], '1.2.0'),
      ok('kit-1.1.0'),
    ],
    ['the first tag has underscores', () => push('', 'rel_1_0_0'), { status: 'first-release' }],
    [
      'a placeholder that was once tagged',
      () => change([having('', pom('4.1.0-RC1')), 'v4.1.0-SNAPSHOT, v4.1.0-RC1'], pom('4.1.0-SNAPSHOT')),
      { status: 'ok' },
    ],
    [
      'three of four lower releases contain the prerelease',
      () => type([ABANDONED, on('old', '0.19.0', '0.20.1')], '0.23.0'),
      ok('0.22.0'),
    ],
    ['short numbers of another age', () => type('2.1, 2.2, v1.0.0, v1.1.0', '1.2.0'), ok('v1.1.0')],
  ]))

describe('outputs', () =>
  each([
    [
      'dates with a history of their own',
      () => type([on('old', undefined, '2019.01.07'), '2019.03.02', on('main', undefined, 'v1.0.0')], '1.1.0'),
      ok('v1.0.0'),
    ],
    ['a typed first release keeps its v', () => type('', 'kit-v1.0.0'), { tag: 'kit-v1.0.0' }],
    [
      'advice goes past an ignored tag on a maintenance line',
      () =>
        type(['v1.0.0, v2.0.0', on('old', 'v1.0.0', 'v1.0.1'), ''], '1.0.0', { ignoreTags: 'v1.0.1', branch: 'old' }),
      refused('duplicate', '1.0.2'),
    ],
  ]))
