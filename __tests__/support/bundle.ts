// Runs the built action inside this process, at a tenth of the cost of starting Node for it.
import { appendFileSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, resolve } from 'node:path'
import { compileFunction } from 'node:vm'
import { plainEnvironment } from './process.js'

const builtIn = createRequire(import.meta.url)
const compiled = new Map()

function compile(filename) {
  const names = ['module', 'exports', 'require', '__filename', '__dirname', 'process']
  if (!compiled.has(filename))
    compiled.set(filename, compileFunction(readFileSync(filename, 'utf8'), names, { filename }))
  return compiled.get(filename)
}

/** As `start`. Each run evaluates the files anew, with an environment, an output and an exit of its own. */
export function startHere(main, { cwd, env }) {
  return new Promise((done) => {
    const result = { stdout: '', stderr: '' }
    const stream = (name) => ({ write: (text, then) => ((result[name] += text), then?.(), true) })
    const variables = Object.entries({ ...plainEnvironment(), ...env }).filter(([, value]) => value !== undefined)
    const own = {
      ...process,
      env: Object.fromEntries(variables.map(([name, value]) => [name, String(value)])),
      cwd: () => cwd,
      stdout: stream('stdout'),
      stderr: stream('stderr'),
      exit: (code = own.exitCode) => done({ ...result, code }),
    }
    const fs = {
      ...builtIn('node:fs'),
      appendFileSync: (file, text) => (file === 1 ? own.stdout.write(text) : appendFileSync(file, text)),
    }
    const modules = new Map([['node:fs', { exports: fs }]])

    function load(name, folder) {
      const key = name.startsWith('.') ? resolve(folder, name) : name
      if (modules.has(key)) return modules.get(key).exports
      if (key === name) return builtIn(name)
      const module = { exports: {} }
      modules.set(key, module)
      compile(key)(module, module.exports, (next) => load(next, dirname(key)), key, dirname(key), own)
      return module.exports
    }
    load(`./${main}`, '.')
  })
}
