import { describe, expect, test } from '@jest/globals'
import { LARGEST_FILE } from '../../src/manifest/error.js'
import { read, refusalOf } from './repository.js'

const times = (count: number, make: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => make(index)).join('')

async function expectLimit(reading: () => unknown, says: string): Promise<void> {
  const error = await refusalOf(reading)
  expect([error.kind, error.message]).toEqual(['limit', expect.stringContaining(says)])
}

test('32 MiB is read, and one byte more is not', async () => {
  const padded = (size: number): string => '{"version": "1.2.3"}'.padEnd(size)
  expect((await read({ 'a.json': padded(LARGEST_FILE) })).text).toBe('1.2.3')
  await expectLimit(() => read({ 'a.json': padded(LARGEST_FILE + 1) }), '32 MiB')
})

describe('nesting', () => {
  const brackets = (depth: number): string => '['.repeat(depth) + ']'.repeat(depth)

  // The top of the file is one level, and `inner` counts those below it.
  test.each<[string, string, (inner: number) => string]>([
    ['JSON', 'a.json', (inner) => `{"version": "1.2.3", "a": ${brackets(inner)}}`],
    ['YAML in brackets', 'a.yaml', (inner) => `version: 1.2.3\na: ${brackets(inner)}`],
    ['YAML lists', 'a.yaml', (inner) => `version: 1.2.3\na:\n${'- '.repeat(inner)}x`],
    ['TOML values', 'a.toml', (inner) => `version = "1.2.3"\na = ${brackets(inner)}`],
    ['TOML tables', 'a.toml', (inner) => `version = "1.2.3"\n[a${'.a'.repeat(inner - 1)}]`],
    ['TOML keys', 'a.toml', (inner) => `version = "1.2.3"\na${'.a'.repeat(inner)} = 1`],
    ['XML', 'pom.xml', (inner) => `<p><version>1.2.3</version>${'<a>'.repeat(inner)}${'</a>'.repeat(inner)}</p>`],
  ])('%s may be 200 levels deep', async (_, path, nested) => {
    expect((await read({ [path]: nested(199) })).text).toBe('1.2.3')
    await expectLimit(() => read({ [path]: nested(200) }), '200 levels')
    await expectLimit(() => read({ [path]: nested(100_000) }), '200 levels')
  })
})

describe('what expands without end', () => {
  const doubling = (define: (name: string, previous: string) => string): string =>
    times(40, (index) => define(`a${index + 1}`, `a${index}`))

  // prettier-ignore
  test.each([
    ['a.yaml', `version: 1\na0: &a0 x\n${doubling((a, b) => `${a}: &${a} [*${b}, *${b}]\n`)}`],
    ['a.yaml', '&a\n<<: *a'],
    ['pom.xml', `<!DOCTYPE p [<!ENTITY a0 "x">${doubling((a, b) => `<!ENTITY ${a} "&${b};&${b};">`)}]><p><version>&a40;</version></p>`],
    ['pom.xml', '<!DOCTYPE p [<!ENTITY a "&a;">]><p><version>&a;</version></p>'],
    ['pom.xml', '<p><version>${project.version}</version></p>'],
    ['pom.xml', '<p><artifactId>a</artifactId><parent><artifactId>a</artifactId><relativePath>.</relativePath></parent><version>${v}</version></p>'],
    ['A.props', `<P><PropertyGroup><a0>x</a0>${doubling((a, b) => `<${a}>$(${b})$(${b})</${a}>`)}<Version>$(a40)</Version></PropertyGroup></P>`],
    ['A.props', '<P><Import Project="A.props"/></P>'],
    ['a.properties', 'version=${version}'],
    ['setup.cfg', '[metadata]\nversion = %(version)s'],
    ['a.py', `a0 = "x"\n${doubling((a, b) => `${a} = ${b} + ${b}\n`)}__version__ = a40`],
    ['a.py', 'from .a import __version__'],
    ['a.py', `__version__ = ${'('.repeat(100_000)}`],
    ['mix.exs', 'def project, do: [version: v()]\ndef v, do: v()'],
  ])('%s, case %#', async (path, text) => {
    await expectLimit(() => read({ [path]: text }), 'expand without end')
  })

  test('a pattern that backtracks', async () => {
    await expectLimit(() => read({ a: `${'a'.repeat(100)}!` }, 'a', '^(?:a+)+(b)'), 'backtracks')
  })

  test('imports of ever more files', async () => {
    const imports = times(60, (index) => `<Import Project="${index}.props"/>`)
    await expectLimit(() => read({ 'A.props': `<P>${imports}</P>` }), 'more than 50 files')
  })
})

describe('a file too large to keep whole', () => {
  const COUNT = 60_000

  // prettier-ignore
  test.each([
    ['package-lock.json', `{"packages": {\n${times(COUNT, (n) => `"p${n}": {"version": "9.9.9"},\n`)}},\n"version": "1.2.3"}`, COUNT + 3],
    ['a.yaml', `${times(COUNT, (n) => `p${n}: {version: 9.9.9}\n`)}version: 1.2.3\na: 1\nb: 1\n`, COUNT + 1],
    ['a.yaml#info.version', `all:\n${times(COUNT, () => '  - version: 9.9.9\n')}info:\n  a: 1\n  version: 1.2.3\n  b: 1\nc: 1`, COUNT + 4],
    ['Cargo.toml', `${times(COUNT, (n) => `[dependencies.p${n}]\nversion = "9"\n`)}[package]\nversion = "1.2.3"`, 2 * COUNT + 2],
    ['pom.xml', `<p><all>\n${times(COUNT, () => '<d><version>9.9.9</version></d>\n')}</all><a/><version>1.2.3</version><b/></p>`, COUNT + 2],
  ].map(([item, text, line]) => ({ item: String(item), text: String(text), line })))('$item is still read', async ({ item, text, line }) => {
    const [file] = item.split('#')
    expect(await read({ [file]: text }, item)).toEqual({ text: '1.2.3', file, line })
  })

  test.each([
    ['a.yaml', `a: &v 1\n${times(COUNT, (n) => `p${n}: &v 9\n`)}version: *v`],
    ['pom.xml', `<p><properties>${'<aaaaaaaa/>'.repeat(2 * COUNT)}</properties></p>`],
    ['a.py', 'a = 1\n'.repeat(2 * COUNT)],
  ])('%s is refused when the entries that matter are too many', async (path, text) => {
    await expectLimit(() => read({ [path]: text }), 'too many entries')
  })
})
