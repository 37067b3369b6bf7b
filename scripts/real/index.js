// Runs __tests__/real/ in a network namespace that has loopback alone. It also has a process namespace of its own,
// so that all that the tests start ends with them. Arguments are Jest's.
import { spawn, spawnSync } from 'node:child_process'
import { chmodSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findActionNode, missingPackages } from './tools.js'

const JEST = ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning', 'node_modules/jest/bin/jest.js']

function stop(...lines) {
  console.error(lines.flat().join('\n'))
  process.exit(2)
}

if (process.platform !== 'linux') stop('These tests need the namespaces of Linux.')
const { conda, debian } = missingPackages()
if (conda.length + debian.length > 0) {
  stop(
    'These tests need programs that are not on PATH. Install them with:',
    debian.length > 0 ? `  apt-get install ${debian.join(' ')}` : [],
    conda.length > 0
      ? [
          `  micromamba create --yes --prefix FOLDER --channel conda-forge ${conda.join(' ')}`,
          '  export PATH="$PATH:FOLDER/bin"',
        ]
      : [],
  )
}

const asUser = process.getuid() === 0 ? [] : ['--map-current-user', '--keep-caps']
const apart = [...asUser, '--net', '--pid', '--kill-child', '--mount-proc']
const trial = spawnSync('unshare', [...apart, 'ip', 'link', 'set', 'lo', 'up'], { encoding: 'utf8' })
if (trial.status !== 0)
  stop(`The namespaces cannot be made: ${trial.stderr.trim()}`, 'Run as root, or allow user namespaces.')

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'version-ratchet-real-')))
// Under root, Gitea runs as another user.
chmodSync(scratch, 0o711)
const command = [process.execPath, ...JEST, '--config=jest.real.config.js', ...process.argv.slice(2)]
// The shell stays as the namespace's first process, which collects those that are orphaned.
const child = spawn('unshare', [...apart, 'sh', '-c', 'ip link set lo up && "$@"; exit', 'sh', ...command], {
  env: { ...process.env, ACTION_NODE: findActionNode(), RATCHET_SCRATCH: scratch },
  stdio: 'inherit',
})
// unshare holds back the gentler signals.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill('SIGKILL'))
child.on('close', (code) => {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 })
  process.exitCode = code ?? 1
})
