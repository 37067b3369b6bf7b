// The programs that `npm run test:real` needs. Run by itself, it prints the conda-forge packages of those that are missing.
import { spawnSync } from 'node:child_process'
import { accessSync, constants } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const FROM_CONDA = { act: 'act=0.2.87', gitea: 'gitea=1.25.5', actionlint: 'actionlint=1.7.12' }
const FROM_DEBIAN = { ip: 'iproute2', unshare: 'util-linux', setpriv: 'util-linux', 'ssh-keygen': 'openssh-client' }

function onPath(name) {
  const paths = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name))
  return paths.filter((path) => {
    try {
      accessSync(path, constants.X_OK)
      return true
    } catch {
      return false
    }
  })
}

/** The action runs on Node 24, whichever Node runs the tests. */
export function findActionNode() {
  const isRight = (node) => String(spawnSync(node, ['--version']).stdout).startsWith('v24.')
  return [process.env.ACTION_NODE ?? [], process.execPath, onPath('node')].flat().find(isRight)
}

export function missingPackages() {
  const missing = (table) => Object.entries(table).flatMap(([name, source]) => (onPath(name).length > 0 ? [] : source))
  return {
    conda: [...missing(FROM_CONDA), ...(findActionNode() ? [] : ['nodejs=24'])],
    debian: [...new Set(missing(FROM_DEBIAN))],
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(missingPackages().conda.join(' '))
