import { accessSync, constants, mkdtempSync, realpathSync, rmSync, statfsSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const MEMORY = '/dev/shm'
const ROOM = 4 * 2 ** 30

function folderIn(parent) {
  const folder = realpathSync(mkdtempSync(join(parent, 'version-ratchet-')))
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** The tests make and remove some 100,000 small files. They need room, programs that may run, and times of birth. */
function folderInMemory() {
  try {
    const { bavail, bsize } = statfsSync(MEMORY)
    if (bavail * bsize < ROOM) return undefined
    const folder = folderIn(MEMORY)
    writeFileSync(join(folder, 'program'), '', { mode: 0o755 })
    accessSync(join(folder, 'program'), constants.X_OK)
    return statSync(folder).birthtimeMs > 0 ? folder : undefined
  } catch {
    return undefined
  }
}

/** One folder for everything that the tests make, removed when they end. */
export default function setUp() {
  process.env.RATCHET_SCRATCH = folderInMemory() ?? folderIn(tmpdir())
}
