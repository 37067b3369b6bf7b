// Makes all of dist/ from nothing: the action's bundle, and in dist/lib the library and the CLI.
import { spawnSync } from 'node:child_process'
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const out = 'dist'
const stage = '.build'
const declareType = (folder, type) => writeFileSync(join(folder, 'package.json'), `{ "type": "${type}" }\n`)

function run(script, ...args) {
  const { status } = spawnSync(process.execPath, [join('node_modules', script), ...args], { stdio: 'inherit' })
  if (status !== 0) process.exit(1)
}

/** The staged code finds such a copy of a package before the installed one. */
function stagePackage(name) {
  const copy = join(stage, 'node_modules', name)
  cpSync(join('node_modules', name), copy, { recursive: true })
  return copy
}

/** Loading code is most of what a run costs, so the bundler is helped to leave out what the action never calls. */
function stageToolkit() {
  // @actions/core imports a whole HTTP stack. It is dropped once these are marked as free of side effects.
  for (const name of ['core', 'exec', 'http-client', 'io']) {
    const manifest = join(stagePackage(`@actions/${name}`), 'package.json')
    writeFileSync(manifest, JSON.stringify({ ...JSON.parse(readFileSync(manifest, 'utf8')), sideEffects: false }))
  }
  // @actions/github takes two things from undici, whose own entry also loads WebSockets, caches and mocks.
  stagePackage('@actions/github')
  const entry = [
    "Object.assign(require('./lib/dispatcher/dispatcher').prototype, require('./lib/api'))",
    "exports.ProxyAgent = require('./lib/dispatcher/proxy-agent')",
    "exports.fetch = require('./lib/web/fetch').fetch",
  ]
  writeFileSync(join(stagePackage('undici'), 'index.js'), entry.join('\n'))
}

/** One character outside ASCII makes the engine decode and hold a whole script at two bytes each. */
function escapeNonAscii(path) {
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  writeFileSync(path, readFileSync(path, 'utf8').replace(/(?<!\\)[\u0080-\uffff]/g, escape))
}

rmSync(stage, { recursive: true, force: true })
run('typescript/bin/tsc', '--noEmit', 'false', '--removeComments', '--outDir', join(stage, 'src'))
rmSync(out, { recursive: true, force: true })
stageToolkit()
// The bundle is CommonJS, which starts faster. The library inside its folder is an ES module.
writeFileSync(join(stage, 'package.json'), '{}')
const options = ['--out', out, '--target', 'es2022', '--license', 'licenses.txt', '--no-cache', '--quiet']
run('@vercel/ncc/dist/ncc/cli.js', 'build', join(stage, 'src/action/main.js'), ...options)
rmSync(stage, { recursive: true })
for (const name of readdirSync(out)) if (name.endsWith('.js')) escapeNonAscii(join(out, name))
declareType(out, 'commonjs')

run('typescript/bin/tsc', '--project', 'tsconfig.lib.json', '--outDir', join(out, 'lib'))
declareType(join(out, 'lib'), 'module')
chmodSync(join(out, 'lib/cli/bin.js'), 0o755)
