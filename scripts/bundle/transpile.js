// src/ as plain JavaScript in .build/src/, for the bundler and the fuzzer. Types are dropped here, not checked.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, sep } from 'node:path'
import { REPLACED } from './toolkit.js'

export const STAGE = '.build/src'
const HASHES = '.build/hashes.json'
/** A change in one of these makes every file anew. */
const RECIPE = ['tsconfig.json', 'package-lock.json', 'scripts/bundle/transpile.js', 'scripts/bundle/toolkit.js']

/** The compiler takes a second to load, so a run that has nothing to compile goes without. */
export const typescript = () => createRequire(import.meta.url)('typescript')

export function compilerOptions() {
  return typescript().convertCompilerOptionsFromJson(JSON.parse(read('tsconfig.json')).compilerOptions, '.').options
}

export function write(path, text, options) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text, options)
}

const read = (path) => readFileSync(path, 'utf8')
const hashOf = (...texts) => createHash('sha256').update(texts.join('\0')).digest('hex')

/** One character outside ASCII makes the engine decode and hold a whole script at two bytes each. */
function escapeNonAscii(code) {
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  return code.replace(/(?<!\\)[\u0080-\uffff]/g, escape)
}

/** The bundler replaces an import by its spelling alone, so one of ours that is spelt the same gets another. */
function keepOwnImports(code) {
  return code.replace(/'(\.\/[^']*)'/g, (whole, path) => (REPLACED.includes(path) ? `'./${path}'` : whole))
}

/** The command reads its version from package.json as it runs: the bundle lies as deep in the package as dist/lib/cli/. */
function keepUrls(code) {
  return code.replace(/\bnew URL\((?='[^']*', import\.meta\.url)/g, '$&/* webpackIgnore: true */ ')
}

function compile(file, source) {
  const ts = typescript()
  const options = { ...compilerOptions(), module: ts.ModuleKind.ES2022, removeComments: true }
  const { outputText, diagnostics } = ts.transpileModule(source, {
    fileName: `src/${file}`,
    compilerOptions: options,
    reportDiagnostics: true,
  })
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)))
  return escapeNonAscii(keepUrls(keepOwnImports(outputText)))
}

/** Compiles the files that changed since the last call, and removes those that are gone. */
export function transpile() {
  const recipe = hashOf(...RECIPE.map(read))
  const staged = (file) => join(STAGE, file.replace(/\.ts$/, '.js'))
  const before = existsSync(HASHES) ? JSON.parse(read(HASHES)) : {}
  const after = {}
  // Should this run fail half way, the next one trusts nothing.
  rmSync(existsSync(HASHES) ? HASHES : STAGE, { recursive: true, force: true })
  for (const path of readdirSync('src', { recursive: true }).filter((each) => each.endsWith('.ts'))) {
    const [file, source] = [path.replaceAll(sep, '/'), read(join('src', path))]
    after[file] = hashOf(recipe, source)
    if (after[file] !== before[file] || !existsSync(staged(file))) write(staged(file), compile(file, source))
  }
  for (const file of Object.keys(before)) if (!(file in after)) rmSync(staged(file), { force: true })
  write(HASHES, JSON.stringify(after))
}
