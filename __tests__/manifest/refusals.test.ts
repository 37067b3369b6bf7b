import { describe, expect, test } from '@jest/globals'
import { read, refusalOf } from './repository.js'

type Row = [item: string, text: string, says: string, line?: number]

const props = (body: string): string => `<Project><PropertyGroup>\n${body}</PropertyGroup></Project>`
const DYNAMIC = '[project]\ndynamic = ["version"]\n'

function refuses(kind: string, rows: Row[]): void {
  test.each(rows.map(([item, text, says, line]) => ({ item, text, says, line })))(
    '$item: $text',
    async ({ item, text, says, line }) => {
      const [file] = item.split('#')
      const error = await refusalOf(() => read({ [file]: text }, item))
      expect(error.message).toContain(says)
      expect(error.message).toContain(`"${file}" `)
      expect({ kind: error.kind, file: error.file, line: error.line }).toEqual({ kind, file, line })
      expect(error.cure).toMatch(kind === 'computed' ? /"version-pattern"/ : /^[A-Z].*\.$/)
    },
  )
}

describe('a malformed file', () => {
  // prettier-ignore
  refuses('malformed', [
    ['a.json', '{"version": "1.2.3"\n"a": 1}', 'is not valid JSON: comma expected', 2],
    ['a.json', '', 'value expected', 1],
    ['a.json', '{"version": "1.2.3"} x', 'invalid symbol', 1],
    ['a.yaml', 'version: 1.2.3\na: [', 'is not valid YAML', 2],
    ['a.yaml', 'version: 1.2.3\nversion: 2.0.0', 'the key "version" is there twice', 2],
    ['a.yaml', 'version: *v', 'the alias "v" has no anchor', 1],
    ['a.toml', 'version = "1.2.3"\nversion = "2.0.0"', 'redefine', 2],
    ['a.toml', '\nversion = 1.2.3', 'is not valid TOML', 2],
    ['a.toml', 'version = "1.2.3"\n[a]\n[a]', 'redefine', 3],
    ['Cargo.toml', '[workspace]\n[package]\nversion.workspace = true', 'its workspace sets none', 3],
    ['pom.xml', '<project>\n<version>1</project>', 'Missing end tag for element version', 2],
    ['pom.xml', '<project><version>1</version>\n<version>2</version></project>', '"version" is there twice', 2],
    ['setup.cfg', '[metadata]\nversion = 1\nversion = 2', '"version" is there twice', 3],
    ['setup.cfg', '[metadata]\nversion', 'is no option and no section', 2],
    ['a.properties', '\n<<<<<<< ours\nversion=1\n=======\nversion=2\n>>>>>>> theirs\n', 'merge conflict', 2],
    ['VERSION', '1.2\0\0.3', 'is not a text file'],
  ])
})

test('the cure names a no-break space', async () => {
  const { cure } = await refusalOf(() => read({ 'a.toml': '\nversion =\u00a0"1.2.3"' }))
  expect(cure).toBe('Correct the file at line 2, which holds a no-break space.')
})

describe('a file with no version', () => {
  // prettier-ignore
  refuses('no-version', [
    ['package.json', '{"dependencies": {"version": "1.2.3"}}', 'it has no key "version"'],
    ['package.json', '{"version": null}', 'neither text nor a number', 1],
    ['package.json', '{"version": ""}', 'has an empty version', 1],
    ['a.json#a.b', '{"a": {"b": "1"}, "a": {}}', 'it has no key "a.b"'],
    ['a.yaml', '', 'it has no key "version"'],
    ['a.yaml', 'version:\n', 'neither text nor a number', 1],
    ['a.toml', 'version = true', 'neither text nor a number', 1],
    ['Cargo.toml', '[package]\nrust-version = "1.70"', '[package] or [workspace.package]'],
    ['pyproject.toml', '[tool.other]\nversion = "1"', '[project] or [tool.poetry]'],
    ['setup.cfg', '[flake8]\nversion = 1', '[metadata]'],
    ['a.py', 'class A:\n  __version__ = "1"', '"__version__"'],
    ['conf.py', 'version = "1.2"', '"__version__"'],
    ['pom.xml', '<project><build><version>1</version></build></project>', '<version>'],
    ['A.csproj', props('<AssemblyVersion>1.0.0.0</AssemblyVersion>'), '<VersionPrefix>'],
    ['gradle.properties', 'kotlin.version=1', 'no key "version"'],
    ['build.gradle', 'jar { version = "1" }\nmap.set("version", "1")', '"version" for the project'],
    ['mix.exs', 'defmodule A do\nend', '"version:"'],
    ['version.rb', 'API_VERSION = "1"', 'constant VERSION'],
    ['VERSION', '# nothing\n', 'it is empty'],
    ['VERSION', 'MAJOR=1\nMINOR=2\n', 'more than one line', 2],
    ['version.go', 'const Version = "1.2.3"', 'is of no known format'],
    ['a.xml', '<version>1</version>', 'is of no known format'],
  ])
})

describe('a version that only a build could give', () => {
  // prettier-ignore
  refuses('computed', [
    ['a.yaml', 'version: 1\n---\nversion: 2', 'its documents differ', 3],
    ['pyproject.toml', `${DYNAMIC}[tool.setuptools_scm]`, 'dynamic', 2],
    ['pyproject.toml', `${DYNAMIC}[tool.hatch.version]\nsource = "vcs"\npath = "a.py"`, 'dynamic', 2],
    ['pyproject.toml', '[tool.poetry]\nversion = "0.0.0"\n[tool.poetry-dynamic-versioning]\nenable = true', 'dynamic', 4],
    ['setup.cfg', '[metadata]\nversion = attr: a.V', '"src/a/__init__.py"', 2],
    ['a.py', '__version__ = "1.2" + suffix', '"__version__ = \\"1.2\\" + suffix"', 1],
    ['a.py', '__version__ = "1.2" if a else "1.3"', 'running the code', 1],
    ['a.py', '__version__ = "1.2.3"[:3]', 'running the code', 1],
    ['a.py', '__version__ = "1.2.3".replace("1", "2")', 'running the code', 1],
    ['a.py', '__version__ = 1, 2, 3', 'running the code', 1],
    ['a.py', '__version__ = 1 + 2', 'running the code', 1],
    ['a.py', 'A = 1\n__version__ = f"{A:02}"', 'running the code', 2],
    ['a.py', '__version__ = "1.2"\n__version__ += ".3"', 'running the code', 2],
    ['a.py', '__version__ = "1.2"\nif dev: __version__ = "1.3"', 'running the code', 2],
    ['a.py', 'try:\n  __version__ = version("a")\nexcept E:\n  __version__ = "0.0.0"', 'running the code', 4],
    ['a.py', 'from ._version import __version__', 'imported as "._version.__version__"', 1],
    ['setup.py', 'setup(version=find())', 'running the code', 1],
    ['pom.xml', '<project><version>${revision}</version></project>', 'the property "revision"', 1],
    ['A.props', props('<Version>1.2.$(Build)</Version>'), 'the property "Build"', 2],
    ['A.props', props('<Version>$([System.DateTime]::Now.Year).1</Version>'), 'needs a build', 2],
    ['A.props', props(`<Version>1</Version><Version Condition="'$(CI)' == ''">2</Version>`), 'the condition', 2],
    ['A.props', props(`<Mode Condition="'$(mode)' == ''">a</Mode><Version Condition="'$(Mode)' == 'a'">2</Version>`), 'the condition', 2],
    ['A.props', `<Project><Choose><When Condition="'$(A)' == '1'"/><Otherwise><PropertyGroup><Version>1</Version></PropertyGroup></Otherwise></Choose></Project>`, 'the condition', 1],
    ['a.properties', 'version=${other}', 'the property "other"', 1],
    ['build.gradle', 'version = "1.2"\nconfigure(allprojects) {\n  version = "1.3"\n}', 'running the code', 3],
    ['build.gradle', 'version = "1.2" + suffix', 'running the code', 1],
    ['build.gradle', 'version = "1.2"\n  .concat(x)', 'running the code', 1],
    ['build.gradle', 'version = "1.2"\nif (ci)\n  version = "1.3"', 'running the code', 3],
    ['build.gradle', 'version = "1.2"\nif (a) { } else { version += "-dev" }', 'running the code', 2],
    ['build.gradle', 'def v = "1.2"\nif (ci) v += "-dev"\nversion = v', 'running the code', 2],
    ['build.gradle', 'version = "1.2"\ntask a { project.version = "1.3" }', 'running the code', 2],
    ['build.gradle.kts', 'version = System.getenv("V") ?: "1.2"', 'running the code', 1],
    ['build.gradle.kts', 'version = "1.2"\nwhen (a) {\n  1 -> version = "1.3"\n}', 'running the code', 3],
    ['mix.exs', '@version "VERSION" |> File.read!()', 'running the code', 1],
    ['mix.exs', '@version "VERSION"\n  |> File.read!()', 'running the code', 1],
    ['mix.exs', 'def project, do: [version: v()]\ndef v do\n  "1"\n  "2"\nend', 'running the code', 2],
    ['version.rb', 'VERSION = "1.2.#{build}"', 'running the code', 1],
    ['version.rb', 'if a\n  VERSION = "1"\nend', 'running the code', 2],
    ['version.rb', 'VERSION = [1, 2]', 'not text', 1],
    ['version.rb', 'module A\n  VERSION = "1"\nend\nmodule B\n  VERSION = "2"\nend', 'several VERSION constants', 5],
  ])
})

describe('a file that is referred to, but missing', () => {
  refuses('missing', [
    ['setup.cfg', '[metadata]\nversion = file: V', 'from "V", which does not exist', 2],
    ['a/Cargo.toml', '[package]\nversion.workspace = true', 'no Cargo.toml above it', 2],
  ])

  test('it may not be outside the repository', async () => {
    const error = await refusalOf(() => read({ 'setup.cfg': '[metadata]\nversion = file: ../V' }))
    expect([error.kind, error.message]).toEqual(['outside', '"../V" leads out of the workspace.'])
  })
})

test.each([
  ['a.xml#a', `<${'a'.repeat(5000)}>`],
  ['a.yaml', `a: !${'a'.repeat(5000)}!x\u001b b`],
  ['setup.cfg', `##[error]\n::${'\u001b'.repeat(5000)}`.replaceAll(':', '.')],
  ['a.py', `__version__ = ${'a'.repeat(5000)} ##[error]`],
])('the message about %s stays short and plain', async (item, text) => {
  const { message } = await refusalOf(() => read({ [item.split('#')[0]]: text }, item))
  expect(message).toMatch(/^[ -~…]{1,1000}$/)
})
