import { describe } from '@jest/globals'
import { testVerdicts } from './tables.js'

describe('loose', () =>
  testVerdicts({ scheme: 'loose', includePrerelease: true }, [
    ['17.x', '17.0 17.1 17.0-dev', '16.9 18.0 18.0-SNAPSHOT'],
    ['17.1.0', '17.1 17.01.0.0 17.1+2', '17.1.0.1'],
    ['>3.0.9 <3.0.10', '3.0.9.1', '3.0.9 3.0.9+1 3.0.10'],
    ['>=2026.7', '2026.07.22', '2026.06.30'],
    ['>1.0.0-beta9', '1.0-beta10 1.0.RC1 1.0', '1.0-BETA.9 1.0-dev'],
    ['>=1.0.0-0', '1.0-dev 1.0-0 1.0', '0.9'],
    ['<1.0.0-0', '0.9', '1.0-dev 1.0-0'],
    ['1.0.0-0', '1.0-0', '1.0-dev 1.0-1'],
    ['>1.0.0--', '1.0-alpha', '1.0-dev'],
  ]))

describe('pep440', () =>
  testVerdicts({ scheme: 'pep440', includePrerelease: true }, [
    ['>=1.0.0-rc.1', '1.0.0rc2 1.0c1 1.0', '1.0b9 1.0rc1.dev1 1.0.dev3'],
    ['^1', '1.0.dev0 1.9.post1', '2.0.dev0 2.0a1 1!1.0'],
    ['>=3', '1!2.0', '2.0'],
    ['>1.0.0', '1.0.post0 1.0.post1.dev1', '1.0 1.0+local'],
    ['1.0.0-post.1', '1.0.post1 1.0-1', '1.0'],
    ['>=1.0.0-0', '1.0.dev0 1.0a1 1.0', '0.9'],
    ['<=1.0.0-0', '0.9', '1.0.dev0 1.0 1.0.post0'],
    ['>1.0.0-next.4', '1.0rc1 1.0 1.0.post1', '1.0b1 1.0.dev1'],
    ['>1.0.0--', '1.0.dev0', '0.9'],
  ]))

describe("pep440, under the dialect's own rule", () => {
  testVerdicts({ scheme: 'pep440' }, [
    ['^1.0.0', '1.0.post1 1.5', '1.5rc1 1.5.dev1 1.0.post1.dev1'],
    ['>=1.0.0-rc.1', '1.0rc2', '1.1rc2 1.0.0.1rc2'],
  ])
  testVerdicts({ scheme: 'pep440', dialect: 'go-version' }, [['>= 1.0-a1', '1.0b1 1.1.post1', '1.1b1']])
})
