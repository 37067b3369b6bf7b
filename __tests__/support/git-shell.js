// To start a program, Node copies itself, and a copy of a Jest worker costs twice what git then does. So the worker
// hands each plain, blocking call of git to one small shell. All others, and any that goes amiss, get Node's own way.
import childProcess from 'node:child_process'
import { existsSync, mkdtempSync, openSync, readFileSync, readSync, statSync, writeFileSync, writeSync } from 'node:fs'
import { join, resolve } from 'node:path'

const { spawn, spawnSync } = childProcess
const KNOWN = ['cwd', 'env', 'input', 'maxBuffer', 'timeout', 'killSignal', 'windowsHide']
/** These exit codes are the shell's: a program was not found, or a signal ended it. */
const NOT_GITS = [126, 127, ...Array.from({ length: 64 }, (_, signal) => 130 + signal)]

const quoted = (text) => `'${String(text).replaceAll("'", "'\\''")}'`
let shell

/** It reads commands from one pipe and answers on another, and ends when this process does. */
function startShell() {
  const folder = mkdtempSync(join(process.env.RATCHET_SCRATCH, 'shell-'))
  const [commands, replies] = [join(folder, 'commands'), join(folder, 'replies')]
  spawnSync('mkfifo', [commands, replies])
  spawn('/bin/sh', ['-c', 'exec /bin/sh < commands > replies'], { cwd: folder, env: {}, stdio: 'ignore' }).unref()
  return { folder, commands: openSync(commands, 'w'), replies: openSync(replies, 'r') }
}

/** The shell itself sets only variables with plain names. A test that changes PATH may put a stalling program in git's place. */
function commandFor(args, env, timeout = 60_000) {
  const variables = Object.entries(env).filter(([, value]) => value !== undefined)
  const isUsual = env.PATH === process.env.PATH && variables.every(([name]) => /^[a-z_]\w*$/i.test(name))
  const start = isUsual
    ? variables.map(([name, value]) => `${name}=${quoted(value)}`)
    : [`timeout -s KILL ${timeout / 1000} env -i`, ...variables.map((pair) => quoted(pair.join('=')))]
  return [...start, 'git', ...args.map(quoted)].join(' ')
}

function runInShell(args, { cwd = '.', env, input, timeout, maxBuffer = 2 ** 20 }) {
  shell ??= startShell()
  const [stdin, stdout, stderr] = ['in', 'out', 'err'].map((name) => join(shell.folder, name))
  const streams = `< ${quoted(stdin)} > ${quoted(stdout)} 2> ${quoted(stderr)}`
  writeFileSync(stdin, input ?? '')
  writeSync(shell.commands, `cd ${quoted(resolve(cwd))} && ${commandFor(args, env, timeout)} ${streams}; echo $?\n`)
  const reply = Buffer.alloc(8)
  const status = parseInt(reply.toString('latin1', 0, readSync(shell.replies, reply)))
  if (Number.isNaN(status)) throw new Error('The shell that starts git has ended.')
  if (NOT_GITS.includes(status) || statSync(stdout).size + statSync(stderr).size > maxBuffer) return undefined
  return { status, signal: null, stdout: readFileSync(stdout), stderr: readFileSync(stderr) }
}

function isPlain(program, args, options) {
  return (
    program === 'git' &&
    options?.env !== undefined &&
    Object.keys(options).every((key) => KNOWN.includes(key)) &&
    ![...args, ...Object.values(options.env)].join().includes('\0') &&
    existsSync(options.cwd ?? '.')
  )
}

export function startGitFromShell() {
  childProcess.spawnSync = (program, args, options) =>
    (isPlain(program, args, options) && runInShell(args, options)) || spawnSync(program, args, options)
}
