// The workspaces that a folder declares: which folders below it are its packages, as each ecosystem's own tool has it.
import { posix } from 'node:path'
import type { Outline } from './data/outline.js'
import { Files, type ReadFile } from './files.js'
import { pathFrom } from './paths.js'
import { LOAD } from './read.js'
import type { Source } from './source.js'

/** Globs of folders, relative to that of the workspace, which is itself `.`. Their order makes no difference. */
interface Globs {
  readonly members: readonly string[]
  readonly excluded: readonly string[]
  /** Members that are named in full, and that no exclusion takes away. */
  readonly kept: readonly string[]
}

export interface DeclaredWorkspace extends Globs {
  /** The file that declares it, from the repository's root. */
  readonly file: string
  /** The name of the file that a member has. */
  readonly manifest: string
  /** How a member brings in further members: by a workspace of its own, or as its path dependencies. */
  readonly growsBy: 'nesting' | 'dependencies' | undefined
}

interface Declaration {
  readonly name: string
  readonly manifest: string
  /** The globs as written, with a `!` before each exclusion. */
  readonly listOf: (source: Source, earlier: readonly DeclaredWorkspace[]) => Promise<string[]>
  /** Each of these two is given the names of the files in the folder. */
  readonly meaning?: (list: readonly string[], names: readonly string[]) => Globs
  readonly growsBy?: (names: readonly string[]) => DeclaredWorkspace['growsBy']
}

const WILDCARD = /[*?[{]/

/** Keeps the keys of these names, and the items of lists. */
function keysOrItems(...names: string[]): (name: string) => boolean {
  return (name) => names.includes(name) || /^\d+$/.test(name)
}

function textsAt(outline: Outline, path: string): string[] {
  return outline.texts(path).map(({ text }) => text)
}

function excluding(globs: readonly string[]): string[] {
  return globs.map((glob) => `!${glob}`)
}

/** `./a/`, `a\b` and `a//b` are written without the slashes that say nothing. */
function normalise(glob: string): string {
  const mark = glob.startsWith('!') ? '!' : ''
  const folders = glob.slice(mark.length).split(/[/\\]/)
  const path = folders.filter((folder) => folder !== '' && folder !== '.').join('/') || '.'
  // In `./!a` the mark is a folder's first letter.
  return mark + path.replace(/^!/, '\\!')
}

async function npmList(source: Source): Promise<string[]> {
  const manifest = (await LOAD.json()).outlineJson(source, keysOrItems('workspaces', 'packages'))
  // Yarn also takes `{ packages, nohoist }`.
  return textsAt(manifest, manifest.entry('workspaces.packages') ? 'workspaces.packages' : 'workspaces')
}

/** With no list of its own, Lerna takes that of the package manager, and only then its default. */
async function lernaList(source: Source, earlier: readonly DeclaredWorkspace[]): Promise<string[]> {
  const lerna = (await LOAD.json()).outlineJson(source, keysOrItems('packages'))
  if (lerna.entry('packages')) return textsAt(lerna, 'packages')
  return earlier.some(({ manifest }) => manifest === 'package.json') ? [] : ['packages/*']
}

function tomlList(table: string): Declaration['listOf'] {
  return async (source) => {
    const outline = (await LOAD.toml()).outlineToml(source, keysOrItems(...table.split('.'), 'members', 'exclude'))
    return [...textsAt(outline, `${table}.members`), ...excluding(textsAt(outline, `${table}.exclude`))]
  }
}

function yamlList(key: string, ignored?: string): Declaration['listOf'] {
  return async (source) => {
    const { yamlTexts } = await LOAD.yaml()
    return [...yamlTexts(source, key), ...excluding(ignored === undefined ? [] : yamlTexts(source, ignored))]
  }
}

function plainMeaning(list: readonly string[]): Globs {
  const excluded = list.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1))
  return { members: list.filter((glob) => !glob.startsWith('!')), excluded, kept: [] }
}

/** `cli/**` stands for `cli` too. */
function withTops(globs: readonly string[]): string[] {
  return globs.flatMap((glob) => (glob.endsWith('/**') ? [glob, glob.slice(0, -3)] : [glob]))
}

function pnpmMeaning(list: readonly string[]): Globs {
  const { members, excluded } = plainMeaning(list)
  return { members: withTops(members), excluded: withTops(excluded), kept: [] }
}

/** npm takes back what is named in full after the exclusions. Yarn, from version 2, looks only below `cli/**`. */
function npmMeaning(list: readonly string[], names: readonly string[]): Globs {
  const globs = pnpmMeaning(list)
  const last = list.findLastIndex((glob) => glob.startsWith('!'))
  const tops = new Set(plainMeaning(list).excluded.filter((glob) => glob.endsWith('/**')))
  const kept = last < 0 ? [] : list.slice(last + 1).filter((glob) => !WILDCARD.test(glob) && !tops.has(`${glob}/**`))
  return { ...globs, kept, members: names.includes('.yarnrc.yml') ? plainMeaning(list).members : globs.members }
}

/** Cargo's `exclude` takes no globs, but folders with all below them. It yields to a member that is named in full. */
function cargoMeaning(list: readonly string[]): Globs {
  const { members, excluded } = plainMeaning(list)
  const isFolder = (glob: string): boolean => !WILDCARD.test(glob)
  return {
    members,
    excluded: excluded.filter(isFolder).flatMap((one) => [one, `${one}/**`]),
    kept: members.filter(isFolder),
  }
}

/** Only Yarn nests workspaces, and it leaves no lock file of npm's or pnpm's. */
function nestsIfYarn(names: readonly string[]): 'nesting' | undefined {
  return names.includes('yarn.lock') || !names.some((name) => /^(?:package-lock|pnpm-)/.test(name))
    ? 'nesting'
    : undefined
}

// prettier-ignore
const DECLARATIONS: readonly Declaration[] = [
  { name: 'package.json', manifest: 'package.json', listOf: npmList, meaning: npmMeaning, growsBy: nestsIfYarn },
  { name: 'pnpm-workspace.yaml', manifest: 'package.json', listOf: yamlList('packages'), meaning: pnpmMeaning },
  { name: 'lerna.json', manifest: 'package.json', listOf: lernaList, meaning: pnpmMeaning },
  { name: 'Cargo.toml', manifest: 'Cargo.toml', listOf: tomlList('workspace'), meaning: cargoMeaning, growsBy: () => 'dependencies' },
  { name: 'pyproject.toml', manifest: 'pyproject.toml', listOf: tomlList('tool.uv.workspace') },
  { name: 'pubspec.yaml', manifest: 'pubspec.yaml', listOf: yamlList('workspace'), growsBy: () => 'nesting' },
  { name: 'melos.yaml', manifest: 'pubspec.yaml', listOf: yamlList('packages', 'ignore') },
]

/** Reads only files that are among `names`, those of `directory`. Throws a ManifestError when one is broken. */
export async function readWorkspace(
  names: readonly string[],
  directory: string,
  read: ReadFile,
): Promise<DeclaredWorkspace[]> {
  const files = new Files(read)
  const workspaces: DeclaredWorkspace[] = []
  for (const { name, manifest, listOf, meaning = plainMeaning, growsBy } of DECLARATIONS) {
    const source = names.includes(name) ? await files.open(posix.join(directory, name)) : undefined
    if (!source) continue
    const list = (await listOf(source, workspaces)).filter((glob) => glob !== '').map(normalise)
    if (list.length > 0)
      workspaces.push({ file: source.path, manifest, ...meaning(list, names), growsBy: growsBy?.(names) })
  }
  return workspaces
}

/** The manifests that one leads to, from the repository's root: a crate's path dependencies, or a pom's modules. */
export async function readLinkedManifests(path: string, read: ReadFile): Promise<string[]> {
  const source = await new Files(read).open(path)
  if (!source) return []
  const linked = path.endsWith('Cargo.toml')
    ? (await LOAD.toml()).cargoPaths(source).map((folder) => `${folder}/Cargo.toml`)
    : (await LOAD.xml()).mavenModules(source)
  return linked.flatMap((each) => pathFrom(source.directory, each) ?? [])
}
