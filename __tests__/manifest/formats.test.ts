import { describe, expect, test } from '@jest/globals'
import { readVersionFile } from '../../src/manifest/read.js'
import { read, readFrom, type Contents } from './repository.js'
import { SAMPLES } from './samples.js'

const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le')
const SAVED_AS: Record<string, (text: string) => string | Uint8Array> = {
  'UTF-8': (text) => text,
  'UTF-8 with a BOM': (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'UTF-16 LE': utf16,
  'UTF-16 LE with a BOM': (text) => utf16(`\ufeff${text}`),
  'UTF-16 BE': (text) => utf16(text).swap16(),
  'UTF-16 BE with a BOM': (text) => utf16(`\ufeff${text}`).swap16(),
  'no last line end': (text) => text.trimEnd(),
}

describe('every format, however it is saved', () => {
  test.each(SAMPLES)('$name', async (sample) => {
    const { files, item, version, file, line } = sample
    const isNumbersOnly = 'isNumbersOnly' in sample || undefined
    for (const [saved, save] of Object.entries(SAVED_AS)) {
      const contents = Object.fromEntries(Object.entries<string>(files).map(([path, text]) => [path, save(text)]))
      expect({ saved, ...(await read(contents, item)) }).toEqual({ saved, text: version, file, line, isNumbersOnly })
    }
  })

  test.each([
    ['a.json', '{"author": "J\xf6rg \x93Q\x94", "version": "1.2.3"}'],
    ['b.json', '{"author": "\x83\x5c\x83\x74\x95\x5c", "version": "1.2.3"}'],
    ['c.json', '{"author": "\\"Ren\xe9\\"", "version": "1.2.3"}'],
    ['a.yaml', '# J\xf6rg \x85\nauthor: \x93Q\x94\nversion: 1.2.3'],
    ['a.toml', 'author = "J\xf6rg \x93Q\x94"\nversion = "1.2.3"'],
    ['pom.xml', '<project><name>J\xf6rg \x93Q\x94</name><version>1.2.3</version></project>'],
  ])('%s in a legacy code page', async (path, text) => {
    expect((await read({ [path]: Buffer.from(text, 'latin1') })).text).toBe('1.2.3')
  })
})

describe('reading other files', () => {
  test.each<[string, Contents, string[]]>([
    ['A.csproj', { 'A.csproj': '<Project><PropertyGroup><Version>1</Version></PropertyGroup></Project>' }, []],
    ['build.gradle', { 'build.gradle': 'version = "1"' }, []],
    ['build.gradle', { 'build.gradle': 'version = "$a.$b"', 'gradle.properties': 'a=1\nb=2' }, ['gradle.properties']],
    [
      'a/b/Cargo.toml',
      { 'a/b/Cargo.toml': 'package.version.workspace = true', 'a/Cargo.toml': 'workspace.package.version = "1"' },
      ['a/Cargo.toml'],
    ],
  ])('%s asks for no more than it needs', async (path, files, others) => {
    const reads: string[] = []
    await readFrom(files, { path }, reads)
    expect(reads).toEqual([path, ...others])
  })

  test.each([
    ['a.py', 'from ...x import __version__'],
    ['pom.xml', '<project><parent><artifactId>a</artifactId><version>${v}</version></parent></project>'],
    ['A.props', '<Project><Import Project="../B.props"/></Project>'],
  ])('%s reads nothing above the root', async (path, text) => {
    const reads: string[] = []
    await expect(readFrom({ [path]: text }, { path }, reads)).rejects.toThrow(path)
    expect(reads).toEqual([path])
  })

  test('a failure to read passes through', async () => {
    const failure = new Error('offline')
    const reading = readVersionFile({ path: 'build.gradle', pattern: { regex: /(v)/, use: 'rescue' } }, (path) =>
      path === 'build.gradle' ? Promise.resolve(Buffer.from('version = v')) : Promise.reject(failure),
    )
    await expect(reading).rejects.toBe(failure)
  })
})
