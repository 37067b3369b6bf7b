// setup.py. One that computes its version nearly always takes it from the package's `__version__`, by searching or
// running a file that it names. That file is read in its place.
import { posix } from 'node:path'
import { ifWritten, isSoundFile } from '../error.js'
import type { Files } from '../files.js'
import type { Identity, Reading } from '../reader.js'
import type { Located, Source } from '../source.js'
import { SETUP_NAME } from './python-module.js'
import { openModuleOf, PRIVATE_CLASSIFIER, readPython, readVariable } from './python.js'
import { cluesIn, functionText, importedHelper, passesVersionOn, tokensOf } from './setup-script.js'

const VERSION_MODULE = /^(?:__init__|\w{0,40}(?:version|about|meta|info|release)\w{0,40})\.py$/i
const ROOTS = ['', 'src/', 'lib/']
const MOST_TRIED = 12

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

/** The version that those of `paths` which exist and hold one agree on: a script may also name a bundled library's. */
async function versionIn(paths: readonly string[], script: Source, files: Files): Promise<Located | undefined> {
  let found: Located | undefined
  for (const path of [...new Set(paths)].slice(0, MOST_TRIED)) {
    const module = await files.openFirst(script.directory, [path])
    const version = module && (await ifWritten(() => readPython(module, files)))
    found ??= version
    if (version && version.text !== found?.text) throw script.computed('the modules that it may take it from differ')
  }
  return found
}

/** The code that works the version out: the script, and a function that it imports for that. */
async function codeOf(script: Source, files: Files): Promise<string> {
  const helper = importedHelper(script)
  const module = helper === undefined ? undefined : await openModuleOf(script, helper, files)
  return module ? `${script.text}\n${functionText(module, helper?.split('.').at(-1) ?? '')}` : script.text
}

async function fromPackage(script: Source, files: Files): Promise<Located | undefined> {
  const { modules, namesVariable, usesGit } = cluesIn(await codeOf(script, files))
  const likely = modules.filter((path) => VERSION_MODULE.test(posix.basename(path)))
  if (usesGit || (likely.length === 0 && !namesVariable)) return undefined

  const inPackage = async (names: readonly string[]): Promise<Located | undefined> => {
    const folders = await packageFolders(script, files)
    return versionIn(
      names.flatMap((name) => folders.map((folder) => `${folder}/${name}`)),
      script,
      files,
    )
  }
  if (likely.length === 0) return (await versionIn(modules, script, files)) ?? inPackage(['__init__.py'])
  // A bare name has most often lost its folder to a variable: `join(NAME, "__init__.py")`.
  return (
    (await versionIn(
      likely.filter((path) => path.includes('/')),
      script,
      files,
    )) ??
    (await inPackage(likely.map((path) => posix.basename(path)))) ??
    versionIn(likely, script, files)
  )
}

export async function readSetupPy(source: Source, files: Files, { searches }: Reading): Promise<Located> {
  try {
    const written = await readPython(source, files)
    // A variable that is given 0.0.0, and then overwritten by running another file.
    const isOverwritten =
      written.source === source &&
      /^0(?:\.0)*$/.test(written.text) &&
      /\bexec(?:file)? ?\(/.test(source.text.slice(written.offset))
    return (isOverwritten ? await fromPackage(source, files) : undefined) ?? written
  } catch (error) {
    const version =
      searches && isSoundFile(error) && passesVersionOn(source) ? await fromPackage(source, files) : undefined
    if (!version) throw error
    return version
  }
}

export async function identifySetupPy(source: Source, files: Files): Promise<Identity> {
  let isPrivate = false
  for (const { kind, text } of tokensOf(source.text)) isPrivate ||= kind === 'string' && PRIVATE_CLASSIFIER.test(text)
  return { name: await projectName(source, files), isPrivate }
}
