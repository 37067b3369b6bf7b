// Makes all of dist/ from nothing: the action's bundle, and in dist/lib the library and the CLI.
import { execFileSync } from 'node:child_process'
import { chmodSync, cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const out = 'dist'
const stage = '.build'
const run = (script, ...args) =>
  execFileSync(process.execPath, [join('node_modules', script), ...args], { stdio: 'inherit' })

/**
 * @actions/core imports an HTTP stack that the action never calls, and loading it triples the cost of a run. In copies
 * marked as free of side effects, the bundler leaves out whatever is not used. The staged code finds these copies first.
 */
function stageToolkit() {
  for (const name of ['core', 'exec', 'http-client', 'io']) {
    const copy = join(stage, 'node_modules/@actions', name)
    cpSync(join('node_modules/@actions', name), copy, { recursive: true })
    const manifest = join(copy, 'package.json')
    writeFileSync(manifest, JSON.stringify({ ...JSON.parse(readFileSync(manifest, 'utf8')), sideEffects: false }))
  }
}

for (const folder of [out, stage]) rmSync(folder, { recursive: true, force: true })

run('typescript/bin/tsc', '--noEmit', 'false', '--outDir', join(stage, 'src'))
stageToolkit()
const options = ['--out', out, '--target', 'es2022', '--license', 'licenses.txt', '--no-cache', '--quiet']
run('@vercel/ncc/dist/ncc/cli.js', 'build', join(stage, 'src/action/main.js'), ...options)
rmSync(stage, { recursive: true })

run('typescript/bin/tsc', '--project', 'tsconfig.lib.json', '--outDir', join(out, 'lib'))
chmodSync(join(out, 'lib/cli/bin.js'), 0o755)
