// Makes all of dist/ from nothing: the action's bundle, and in dist/lib the library and the CLI.
import commonjs from '@rollup/plugin-commonjs'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import { spawnSync } from 'node:child_process'
import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { rollup } from 'rollup'
import { licensesOf } from './bundle/licenses.js'
import { chunkName, packageOf } from './bundle/names.js'
import { leanToolkit } from './bundle/toolkit.js'

const out = 'dist'
const lib = join(out, 'lib')
const stage = resolve('.build')
const declareType = (folder, type) => writeFileSync(join(folder, 'package.json'), `{ "type": "${type}" }\n`)

function compile(...args) {
  const { status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', ...args], { stdio: 'inherit' })
  if (status !== 0) process.exit(1)
}

/** Loading code is most of what a run costs, and @actions/core imports a whole HTTP stack that is never called. */
function hasSideEffects(id, isExternal) {
  return !isExternal && !packageOf(id)?.name.startsWith('@actions/')
}

/** A doubt about our own code, or an import that is not found, stops the build. The style of a package does not. */
function onwarn({ code, id, ids = [id], message }) {
  const isOfPackages = ids.every((each) => each !== undefined && packageOf(each) !== undefined)
  if (code === 'CIRCULAR_DEPENDENCY' || code === 'EMPTY_BUNDLE') return
  if (code === 'UNRESOLVED_IMPORT' || !isOfPackages) throw new Error(message)
}

/** One character outside ASCII makes the engine decode and hold a whole script at two bytes each. */
function escapeNonAscii(code) {
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  return code.replace(/(?<!\\)[\u0080-\uffff]/g, escape)
}

async function bundle(input, folder, options) {
  const build = await rollup({
    input,
    plugins: [leanToolkit, nodeResolve({ exportConditions: ['node'], preferBuiltins: true }), commonjs()],
    treeshake: { moduleSideEffects: hasSideEffects },
    onwarn,
  })
  const { output } = await build.generate({ generatedCode: 'es2015', minifyInternalExports: false, ...options })
  mkdirSync(folder, { recursive: true })
  for (const { fileName, code } of output) writeFileSync(join(folder, fileName), escapeNonAscii(code))
  writeFileSync(join(folder, 'licenses.txt'), licensesOf(output))
}

rmSync(stage, { recursive: true, force: true })
compile('--noEmit', 'false', '--removeComments', '--outDir', stage)
rmSync(out, { recursive: true, force: true })
// The bundle is CommonJS, which starts faster. The library inside its folder is an ES module.
await bundle(join(stage, 'action/main.js'), out, {
  format: 'cjs',
  dynamicImportInCjs: false,
  hoistTransitiveImports: false,
  entryFileNames: 'index.js',
  chunkFileNames: (chunk) => chunkName(chunk, stage),
})
rmSync(stage, { recursive: true })
declareType(out, 'commonjs')

compile('--project', 'tsconfig.lib.json', '--outDir', lib)
declareType(lib, 'module')
// Imported as it is, @actions/github would load undici into the library's host, and could print and throw there.
await bundle(join(lib, 'repository/github/octokit.js'), join(lib, 'repository/github'), { format: 'es' })
chmodSync(join(lib, 'cli/bin.js'), 0o755)
