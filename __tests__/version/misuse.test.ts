// Calls that JavaScript allows, and that would give a wrong answer if they gave one.
import { expect, test } from '@jest/globals'
import { compareVersions, exactRange, maxVersion, parseRange, parseVersion, satisfies } from '../../src/index.js'

test.each([
  [() => compareVersions('1.0.0-rc10', '1.0.0-rc9', 'loose'), 'not the string "loose"'],
  [() => parseRange('1.2.3', 'cargo'), 'not the string "cargo"'],
  [() => satisfies('1.5.0-rc.1', '^1', { includePrerelease: 'false' }), 'true or false'],
  [() => maxVersion('1.0.0'), 'not one string'],
  [() => parseVersion('1.10.0') < parseVersion('1.9.0'), 'compareVersions'],
])('%s', (call, message) => {
  expect(call).toThrow(TypeError)
  expect(call).toThrow(message)
})

test('a version is still text in a template or a sum, and can be made by map', () => {
  const [version] = ['v1.2.3'].map(parseVersion)
  expect([`${version}`, 'v' + version]).toEqual(['1.2.3', 'v1.2.3'])
})

test('ranges that differ are not deeply equal, and an exact one takes a scheme', () => {
  expect(parseRange('^1')).not.toEqual(parseRange('^2'))
  expect(exactRange('1.2', { scheme: 'loose' }).toString()).toBe('=1.2.0')
})
