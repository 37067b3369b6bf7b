// setup.py. One that computes its version nearly always takes it from the package's `__version__`, by searching or
// running a file that it names. That file is read in its place.
import { posix } from 'node:path'
import { ifWritten, isSoundFile } from '../error.js'
import type { Files } from '../files.js'
import type { Identity, Reading } from '../reader.js'
import type { Located, Source } from '../source.js'
import { definitionsOf, PYTHON, SETUP_NAME, SETUP_VERSION } from './python-module.js'
import { PRIVATE_CLASSIFIER, readPython, readVariable } from './python.js'
import { isName, isSymbol, nestingOf, Scanner, type Token } from './scanner.js'

/** With these, the version comes from git, and one in the package is only a fallback. */
const FROM_GIT = /versioneer|scm_version|setuptools_scm|git_version|^pbr$|^git$|^git (?:describe|tag)\b/
const VERSION_MODULE = /^(?:__init__|\w{0,40}(?:version|about|meta|info|release)\w{0,40})\.py$/i
const ROOTS = ['', 'src/', 'lib/']
const MOST_TRIED = 16
const MOST_ALIASES = 10

function* tokensOf(source: Source, at = 0): Generator<Token> {
  const scanner = new Scanner(source.text, PYTHON, at)
  for (let token = scanner.next(); token.kind !== 'end'; token = scanner.next()) yield token
}

/** The name that an expression is; `''` for a call or an item of one; `undefined` when it adds to that, or chooses. */
function plainExpression(source: Source, at: number): string | undefined {
  let name: string | undefined
  let depth = 0
  for (const token of tokensOf(source, at)) {
    if (depth === 0 && (token.kind === 'newline' || isSymbol(token, ',', ')', ';'))) break
    const isOutside = depth === 0 && nestingOf(token) === 0
    if (isOutside && (isName(token, 'if', 'or', 'and') || (token.kind !== 'name' && !isSymbol(token, '.'))))
      return undefined
    if (token.kind === 'name' && /\b(?:environ|getenv)\b/.test(token.text)) return undefined
    if (name === undefined && token.kind !== 'name') return undefined
    name = name === undefined ? token.text : ''
    depth += nestingOf(token)
  }
  return name
}

/** Whether `setup()` is given what some file yields as it is, and not that with a suffix or in place of another. */
function passesVersionOn(source: Source): boolean {
  const definitions = definitionsOf(source)
  let definition = definitions.last(SETUP_VERSION)
  if (!definition) return /\bsetup\(\s{0,200}\*\*/.test(source.text)
  for (let count = 0; count < MOST_ALIASES && definition.value !== undefined; count++) {
    const name = plainExpression(source, definition.value)
    if (name === undefined) return false
    const all = definitions.all(name)
    // A name that is set once inside `with open(...)` has no known value, but one that is set again is changed.
    if (
      all.filter(({ value }) => value === undefined || !/^\s*(?:None|''|"")/.test(source.text.slice(value, value + 20)))
        .length > 1
    )
      return false
    const next = all.at(-1)
    if (!next) return true
    definition = next
  }
  return true
}

/** The modules that the script names, each with the texts before it as its folders: `join(here, "kit", "about.py")`. */
function namedModules(source: Source): string[] {
  const paths = new Set<string>()
  let folders: string[] = []
  for (const token of tokensOf(source)) {
    if (token.kind === 'string' && token.text.length < 200) {
      folders = [...folders.slice(-3), token.text]
      const isModule = token.text.endsWith('.py') && token.text !== 'setup.py'
      if (isModule && paths.size < MOST_TRIED) paths.add(folders.join('/'))
    } else if (!isSymbol(token, ',', '/')) {
      folders = []
    }
  }
  return [...paths]
}

async function projectName(source: Source, files: Files): Promise<string | undefined> {
  return (await ifWritten(() => readVariable(source, [SETUP_NAME], files)))?.text
}

/** The folders that the package may be: by the project's name, and where folders can be listed, only those that exist. */
async function packageFolders(source: Source, files: Files): Promise<string[]> {
  const written = (await projectName(source, files))?.slice(0, 200) ?? ''
  const name = written.toLowerCase().replaceAll('-', '_')
  const spellings = [
    name,
    name.replace(/^(?:python_|py_?|django_)|_?(?:python|py)$/, ''),
    written,
    name.replace(/[._]/g, '/'),
  ]
  const top = await files.list(source.directory, '.')
  const folders: string[] = []
  for (const root of ROOTS) {
    const isThere = root === '' || (top?.includes(root.slice(0, -1)) ?? true)
    const names = isThere ? await files.list(source.directory, root || '.') : []
    const fitting = spellings.filter((one) => one !== '' && (names?.includes(one.split('/', 1)[0] ?? '') ?? true))
    folders.push(...fitting.map((one) => root + one))
  }
  return [...new Set(folders)]
}

async function fromPackage(source: Source, files: Files): Promise<Located | undefined> {
  let namesVariable = false
  for (const { kind, text } of tokensOf(source)) {
    if ((kind === 'name' || (kind === 'string' && text.length < 200)) && FROM_GIT.test(text)) return undefined
    namesVariable ||= text.includes('__version__')
  }
  const named = namedModules(source)
  const modules = named.filter((path) => VERSION_MODULE.test(posix.basename(path)))
  if (!passesVersionOn(source) || (modules.length === 0 && !namesVariable)) return undefined

  const firstVersion = async (paths: readonly string[]): Promise<Located | undefined> => {
    const found: Located[] = []
    for (const path of [...new Set(paths)].slice(0, MOST_TRIED)) {
      const module = await files.openFirst(source.directory, [path])
      const version = module && (await ifWritten(() => readPython(module, files)))
      if (version) found.push(version)
    }
    // A script may also name the module of a library that it bundles.
    const other = found.find(({ text }) => text !== found[0]?.text)
    if (other) throw source.computed('the modules that it may take it from differ')
    return found[0]
  }

  const direct = await firstVersion(
    (modules.length > 0 ? modules : named).filter((path) => path.includes('/') || modules.length === 0),
  )
  if (direct) return direct
  const folders = await packageFolders(source, files)
  const inFolders = (file: string): string[] => folders.map((folder) => `${folder}/${file}`)
  if (modules.length === 0) return firstVersion(inFolders('__init__.py'))
  return (await firstVersion(modules.flatMap((path) => inFolders(posix.basename(path))))) ?? firstVersion(modules)
}

export async function readSetupPy(source: Source, files: Files, { searches }: Reading): Promise<Located> {
  try {
    return await readPython(source, files)
  } catch (error) {
    const version = searches && isSoundFile(error) ? await fromPackage(source, files) : undefined
    if (!version) throw error
    return version
  }
}

export async function identifySetupPy(source: Source, files: Files): Promise<Identity> {
  let isPrivate = false
  for (const { kind, text } of tokensOf(source)) isPrivate ||= kind === 'string' && PRIVATE_CLASSIFIER.test(text)
  return { name: await projectName(source, files), isPrivate }
}
