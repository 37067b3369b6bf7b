// What the go command cannot fetch, and majors that share a branch.
import { expect, test } from '@jest/globals'
import { saying } from '../support/runner.js'
import { checkTag } from './samples.js'

/** Each module is a folder and a path. */
const go = (tags, modules = {}) => ({
  tags,
  files: Object.fromEntries(
    Object.entries(modules).map(([folder, path]) => [
      `${folder}go.mod`,
      `module ${path.includes('.') ? '' : 'example.com/'}${path}\n`,
    ]),
  ),
})
const kit = go('v1.2.3', { '': 'kit' })

test.each([
  ['no v', [kit, go('1.2.4')], '"v1.2.4"'],
  ['a capital V', [kit, go('V1.2.4')], '"v1.2.4"'],
  [
    'a major in the prefix',
    [go('sdk/v1.0.0', { 'sdk/': 'kit/sdk' }), go('sdk/v2/v2.0.0', { 'sdk/v2/': 'kit/sdk/v2' })],
    '"sdk/v2.0.0"',
  ],
  ['one major in two places', [kit, go('v2.0.0', { '': 'kit/v2', 'v2/': 'kit/v2' })], '"v2/go.mod"'],
])('%s is refused under "version-file: auto", and only then', async (_, history, words) => {
  expect(await checkTag(history, { versionFile: 'auto' })).toMatchObject({ status: 'mismatch', message: saying(words) })
  expect((await checkTag(history)).valid).toBe(true)
})

test.each([
  ['a series that never had a v', [go('1.2.3', { '': 'kit' }), go('1.2.4')]],
  ['an unstable major of gopkg.in', [kit, go('v2.0.0', { '': 'gopkg.in/kit.v2-unstable' })]],
  ['a major in its folder', [kit, go('v2.0.0', { 'v2/': 'kit/v2' })]],
])('%s passes', async (_, history) => {
  for (const versionFile of ['auto', 'go.mod']) expect((await checkTag(history, { versionFile })).findings).toEqual([])
})

const apart = [kit, go('v2.0.0', { 'v2/': 'kit/v2' })]

test.each([
  ['each major has a folder', [...apart, go('v1.2.4')], {}, 'backport'],
  [
    'the newest major is on top',
    [go('v2.0.0', { 'v2/': 'kit/v2' }), go('v3.0.0', { '': 'kit/v3' }), go('v2.1.0')],
    {},
    'backport',
  ],
  ['backports are denied', [...apart, go('v1.2.4')], { backports: 'deny' }, 'regression'],
  ['the one module has moved on', [kit, go('v2.0.0', { '': 'kit/v2' }), go('v1.2.4')], {}, 'regression'],
  ['its own major is higher', [...apart, go('v1.3.0'), go('v1.2.4')], {}, 'regression'],
])('a lower major on the one branch, where %s', async (_, history, options, status) => {
  expect((await checkTag(history, options)).status).toBe(status)
})
