import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** One folder for everything that the tests make, removed when they end. */
export default function setUp() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'version-ratchet-')))
  process.env.RATCHET_SCRATCH = folder
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
}
