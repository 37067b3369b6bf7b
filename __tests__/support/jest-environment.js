import { runInContext } from 'node:vm'
import { TestEnvironment } from 'jest-environment-node'
import { startGitFromShell } from './git-shell.js'

startGitFromShell()

const BUILT_IN = [
  'Array',
  'BigInt',
  'Boolean',
  'Error',
  'JSON',
  'Map',
  'Math',
  'Number',
  'Object',
  'Promise',
  'RegExp',
  'Set',
  'String',
  'Symbol',
  'WeakMap',
]

/** In Jest's sandbox each use of a global is a call out of the engine. A declared name is read directly. */
export default class Environment extends TestEnvironment {
  async setup() {
    await super.setup()
    runInContext(`const { ${BUILT_IN.join(', ')} } = globalThis`, this.getVmContext())
  }
}
