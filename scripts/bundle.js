// Makes all of dist/. The action, the command and the library are three small entries to one bundle, in dist/lib/bundle/.
// With --quick it leaves out the type declarations and keeps the bundler's cache: for trying a change, not for a commit.
import ncc from '@vercel/ncc'
import { readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { declarations } from './bundle/declarations.js'
import { licensesOf } from './bundle/licenses.js'
import { REPLACED } from './bundle/toolkit.js'
import { STAGE, transpile, write } from './bundle/transpile.js'

const { quick } = parseArgs({ options: { quick: { type: 'boolean' } } }).values
const LIB = 'dist/lib'
const BUNDLE = join(LIB, 'bundle')
/**
 * Every run parses the main file, so it holds the action alone. The library has to be there with no `await`: as chunks
 * are loaded by `require`, its module can be asked for as soon as its `import()` has begun.
 */
const ROOT = `
exports.action = () => require('./action/main.js')
exports.command = () => import('./cli/bin.js')
exports.library = () => {
  void import('./index.js')
  return __webpack_require__(require.resolveWeak('./index.js'))
}
`

function declareType(folder, type) {
  write(join(folder, 'package.json'), `{ "type": "${type}" }\n`)
}

/** Where an import is not found, or a file is named by its path, ncc leaves the fault for the run to meet. */
function assertWhole({ modules, warnings }, assets) {
  const faults = [
    ...warnings.map(({ message }) => message),
    ...[...modules].flatMap(
      ({ resource = '' }) => /@@notfound\.js\?(.*)/.exec(resource)?.[1].concat(' is not found.') ?? [],
    ),
    ...Object.keys(assets).flatMap((name) => (name.endsWith('.index.js') ? [] : `${name} was taken for an asset.`)),
  ]
  if (faults.length > 0) throw new Error(faults.join('\n'))
}

transpile()
write(join(STAGE, 'root.cjs'), ROOT)
// It is CommonJS, which starts faster.
const { code, assets, stats } = await ncc(resolve(STAGE, 'root.cjs'), {
  cache: quick ? resolve('.build/ncc') : false,
  externals: Object.fromEntries(REPLACED.map((name) => [name, './shells.cjs'])),
  filename: 'index.js',
  filterAssetBase: resolve(STAGE),
  target: 'es2022',
  quiet: true,
})
assertWhole(stats.compilation, assets)
const types = quick ? [] : declarations()

rmSync('dist', { recursive: true, force: true })
declareType(BUNDLE, 'commonjs')
write(join(BUNDLE, 'index.js'), code)
for (const [name, { source }] of Object.entries(assets)) write(join(BUNDLE, name), source)
write(join(BUNDLE, 'shells.cjs'), readFileSync('scripts/bundle/shells.cjs'))
write(join(BUNDLE, 'licenses.txt'), licensesOf(stats.compilation))

declareType('dist', 'commonjs')
write('dist/index.js', "require('./lib/bundle/index.js').action()\n")

// Should the process end before the command has, it must not succeed.
declareType(join(LIB, 'cli'), 'commonjs')
write(join(LIB, 'cli/bin.js'), "#!/usr/bin/env node\nprocess.exitCode = 2\nrequire('../bundle/index.js').command()\n", {
  mode: 0o755,
})

// Node scans a CommonJS file that is imported for its exports, which for the main file takes longer than to load it.
write(join(BUNDLE, 'library.js'), "exports.library = require('./index.js').library()\n")
const names = Object.keys(createRequire(import.meta.url)(resolve(BUNDLE, 'library.js')).library).sort()
const list = names.map((name) => `  ${name},\n`).join('')
declareType(LIB, 'module')
write(join(LIB, 'index.js'), `import bundle from './bundle/library.js'\n\nexport const {\n${list}} = bundle.library\n`)
for (const [path, text] of types) write(join(LIB, path), text)
