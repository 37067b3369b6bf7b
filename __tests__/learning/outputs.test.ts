// The check says what it learnt, and learning costs a plain repository nothing.
import { describe, expect, test } from '@jest/globals'
import { cli } from '../support/process.js'
import { makeOrigin } from '../support/repository.js'
import { events, runAction, saying, WAYS } from '../support/runner.js'
import { checkByApi, having, npm, pom, python, type } from './project.js'

describe('what was learnt', () => {
  test.each(WAYS)('is in the outputs and the summary, through %s', async (_, way) => {
    const history = [having('v1.0.0', pom('1.0.0')), 'kit-2.0.0.Final', '']
    expect(await runAction({ history, inputs: { version: '2.1.0.RC1' }, ...way })).toMatchObject({
      status: 'ok',
      scheme: 'loose',
      'tag-prefix': 'kit-',
      tag: 'kit-2.1.0.RC1',
      summary: expect.stringMatching(/^<p>.*kit-.*loose.*pom\.xml.*<\/p>$/m),
    })
  })

  test('is in the JSON of the command', async () => {
    const { stdout } = await cli('check 1.8 --json', { cwd: makeOrigin(['jq-1.6', 'jq-1.7']) })
    expect(JSON.parse(stdout)).toMatchObject({ status: 'ok', scheme: 'loose', tagPrefix: 'jq-', tag: 'jq-1.8' })
  })

  test.each([
    ['v1.0.0', '2.0.0', {}, ['No prefix', 'have none', 'semver']],
    ['v1.0.0, ui@1.0.0', 'ui@2.0.0', {}, ['"ui@"', 'earlier tags have it']],
    ['ui@1.0.0', '2.0.0', {}, ['"ui@"', 'no other series']],
    ['ui@1.0.0 app@1.0.0', '2.0.0', {}, ['"app@"', 'by the name']],
    ['v1.0.0, app@1.1.0', '2.0.0', {}, ['"app@"', 'took over']],
    [[having('ui@1.0.0 cli@1.1.0', npm('kit', '1.0.0'))], '2.0.0', {}, ['"ui@"', 'the manifest']],
    ['ui@1.0.0 cli@1.1.0', '2.0.0', {}, ['do not tell']],
    ['', 'ui@2.0.0', {}, ['"ui@"', 'no release yet']],
    ['v1.0, v1.1', '2.0', {}, ['loose', '"v1.1"']],
    [[having('v1.0.0', python())], '2.0.0rc1', {}, ['pep440', '"pyproject.toml"']],
    ['v1.0.0', '2.0.0', { tagPrefix: 'v', scheme: 'loose' }, ['"tag-prefix" says', '"scheme" says']],
  ])('has its reason, for %j and %s', async (history, version, options, texts) => {
    expect(await type(history, version, options)).toMatchObject({ valid: true, learnt: saying(...texts) })
  })
})

describe('one request is enough', () => {
  test('for the push of a plain tag', async () => {
    expect(
      await runAction({
        history: ['v1.0.0', 'v1.1.0'],
        event: events.tag('v1.1.0'),
        checkout: 'none',
        inputs: { allow: 'wrong-commit, same-commit' },
      }),
    ).toMatchObject({
      status: 'ok',
      scheme: 'semver',
      'tag-prefix': '',
      requests: [expect.anything()],
    })
  })

  test.each([
    ['in a Python project', [having('v1.0.0rc1', python()), 'v1.0.0'], 'v1.1.0-rc.1'],
    ['beside moving tags', 'v1.0.0 v1.0, v1.0.1 v1', 'v1.0.2'],
    ['beside a lower helper', 'v1.0.0 tool@0.1.0, v1.1.0', 'v1.1.1'],
    ['under a known prefix', 'v9.0.0 ui@1.0.0, ui@1.1.0', 'ui@1.1.1'],
  ])('%s', async (_, history, version) => {
    const { status, requests } = await checkByApi(history, { version })
    expect([status, requests.length]).toEqual(['ok', 1])
  })
})
