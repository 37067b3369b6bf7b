// Python: `__version__`, through constants and through imports from the repository's own modules.
import { posix } from 'node:path'
import { remember } from '../../memory/memory.js'
import { listOf } from '../../text/choices.js'
import { quote } from '../../text/quote.js'
import { Budget } from '../expansion.js'
import type { Files } from '../files.js'
import type { Located, Source } from '../source.js'
import type { Definitions } from './definitions.js'
import { asVersion, evaluate } from './expression.js'
import { definitionsOf, PYTHON, SETUP_VERSION, STAR, type PythonDefinition } from './python-module.js'
import { join, type Value } from './values.js'

/** PyPI refuses a package with such a classifier. */
export const PRIVATE_CLASSIFIER = /^\s*Private ::/

const DOTTED_NAME = /^\.{0,20}\w{1,200}(?:\.\w{1,200}){0,20}$/

/** The two files that a module may be, the likelier first: a module named for the version is seldom a package. */
function moduleFiles(path: string): string[] {
  const files = [posix.join(path, '__init__.py'), `${path}.py`]
  return /(?:version|about|meta|info)[^/]*$/i.test(path) ? files.reverse() : files
}

/** Where the module of an import may be, from the importing file's folder. */
function importedFiles(source: Source, module: string): string[] {
  const dots = module.search(/[^.]|$/)
  const names = module.slice(dots).split('.')
  if (dots > 0) {
    const path = '../'.repeat(dots - 1) + names.join('/')
    return dots === module.length ? [`${path}__init__.py`] : moduleFiles(path)
  }
  // An absolute import starts at a package around this file, or beside it.
  const up =
    source.directory
      .split('/')
      .reverse()
      .indexOf(names[0] ?? '') + 1
  return (up > 0 ? ['../'.repeat(up)] : ['', 'src/']).flatMap((root) => moduleFiles(root + names.join('/')))
}

/** The module that holds an imported name, if it is in the repository. */
export async function openModuleOf(source: Source, dotted: string, files: Files): Promise<Source | undefined> {
  const lastDot = dotted.lastIndexOf('.')
  if (lastDot < 0 || !DOTTED_NAME.test(dotted)) return undefined
  // In `.name` the dot is the module.
  const module = dotted.slice(0, /^\.+\w+$/.test(dotted) ? lastDot + 1 : lastDot)
  return files.openFirst(source.directory, importedFiles(source, module))
}

class Modules {
  private readonly files: Files
  private readonly budget: Budget
  private readonly parsed = new Map<Source, Definitions<PythonDefinition>>()

  constructor(start: Source, files: Files) {
    this.files = files
    this.budget = new Budget(start, 'constants or imports')
  }

  /** The value of a name, as the statement at `before` sees it. */
  async valueOf(source: Source, name: string, before = Infinity): Promise<Value | undefined> {
    this.budget.spend(0)
    const definitions = remember(this.parsed, source, () => definitionsOf(source))
    const [head = ''] = name.split('.', 1)
    const definition = definitions.last(head, before)
    if (!definition) return this.fromStarImports(source, definitions.all(STAR), name)

    const { imported, offset } = definition
    if (imported !== undefined) {
      const value = await this.imported(source, imported + name.slice(head.length))
      if (!value) throw source.computed(`it is imported as ${quote(imported)}, which no file here spells out`, offset)
      return value
    }
    if (head !== name) return undefined
    const lookup = (other: string, args?: readonly Value[]): Promise<Value | undefined> =>
      args ? Promise.resolve(undefined) : this.valueOf(source, other, offset)
    return evaluate({ source, syntax: PYTHON, budget: this.budget, lookup }, definition)
  }

  private async imported(source: Source, dotted: string): Promise<Value | undefined> {
    const target = await openModuleOf(source, dotted, this.files)
    return target && this.valueOf(target, dotted.slice(dotted.lastIndexOf('.') + 1))
  }

  /** Only modules that are named for the version are worth a read. */
  private async fromStarImports(
    source: Source,
    stars: readonly PythonDefinition[],
    name: string,
  ): Promise<Value | undefined> {
    const imported = stars.findLast((star) => /version|about/i.test(star.imported ?? ''))?.imported
    return imported === undefined ? undefined : this.imported(source, imported.slice(0, -STAR.length) + name)
  }

  /** As setuptools does, a tuple of numbers is taken for the version that it spells. */
  async version(source: Source, names: readonly string[]): Promise<Located> {
    for (const name of names) {
      const value = await this.valueOf(source, name)
      if (!value) continue
      const isNumbers = value.kind === 'list' && value.items.every(({ kind }) => kind === 'number')
      const joined = isNumbers && join(value, [{ ...value, kind: 'text', text: '.' }], this.budget)
      return asVersion(joined || value)
    }
    throw source.noVersion(listOf(names.filter((name) => name !== SETUP_VERSION).map(quote)))
  }
}

/** The first of `names` that the module defines. */
export function readVariable(source: Source, names: readonly string[], files: Files): Promise<Located> {
  return new Modules(source, files).version(source, names)
}

export function readPython(source: Source, files: Files): Promise<Located> {
  const file = posix.basename(source.path)
  const names = file === 'setup.py' ? [SETUP_VERSION, '__version__'] : ['__version__', 'VERSION']
  // Elsewhere a plain `version` is often something else, such as the short x.y in Sphinx's conf.py.
  return readVariable(source, /version|about/i.test(file) ? [...names, 'version'] : names, files)
}

/** setuptools' `attr`: `package.module.NAME`. `folders` has the folder of a package, or under '' that of all. */
export async function readAttribute(
  attribute: Located,
  folders: ReadonlyMap<string, string>,
  files: Files,
): Promise<Located> {
  const { text, source, offset } = attribute
  const [top = '', ...inner] = text.split('.', 20)
  const name = inner.pop()
  const shared = folders.get('')
  const roots = shared === undefined ? ['.', 'src'] : [shared, '.']
  const own = folders.get(top)
  const packages = own === undefined ? roots.map((root) => posix.join(root, top)) : [own]
  const paths =
    name === undefined ? ['__init__.py'] : packages.flatMap((path) => moduleFiles(posix.join(path, ...inner)))

  const module = await files.openFirst(source.directory, paths)
  if (module) return readVariable(module, [name ?? top], files)
  const reason = `it is dynamic, and the module of ${quote(text)} is not at ${listOf(paths.map(quote))}`
  throw source.computed(reason, offset)
}
