// The files that ship with a manifest and repeat its version: lock files, Tauri's config, the modules of a Maven project.
import { posix } from 'node:path'
import { unlessBroken } from '../manifest/error.js'
import { readLinkedManifests } from '../manifest/workspace.js'
import { parentOf } from '../repository/files/trees.js'
import { versionsIn, type FileVersion } from './manifests.js'
import { MOST_READ } from './search.js'
import { foldersAbove, type Tree } from './tree.js'

/** By the manifest's name. Each is looked for beside it, and then in the folders above. */
const LOCK_FILES: Readonly<Partial<Record<string, string>>> = {
  'Cargo.toml': 'Cargo.lock',
  'pyproject.toml': 'uv.lock',
  'package.json': 'package-lock.json',
}
export const RELEASE_PLEASE = '.release-please-manifest.json'

async function nearest(name: string | undefined, manifest: string, { files }: Tree): Promise<string[]> {
  for (const folder of name === undefined ? [] : foldersAbove(manifest))
    if ((await files.list(folder)).includes(name ?? '')) return [posix.join(folder, name ?? '')]
  return []
}

/** Its modules, and theirs. */
async function modulesOf(pom: string, { files, hasClone }: Tree): Promise<string[]> {
  const poms = new Set([pom])
  for (const path of poms)
    for (const module of (await unlessBroken(readLinkedManifests(path, (each) => files.read(each)))) ?? [])
      if (hasClone || poms.size <= MOST_READ) poms.add(module)
  return [...poms].slice(1)
}

/** What they hold for the package of `manifest`, a path from the root. */
export async function companionsOf(manifest: string, tree: Tree): Promise<FileVersion[]> {
  const [folder, name] = [parentOf(manifest), posix.basename(manifest)]
  const hasTauri = (await tree.files.list(folder)).includes('src-tauri')
  const paths = [
    ...(await nearest(LOCK_FILES[name], manifest, tree)),
    ...(await nearest(RELEASE_PLEASE, manifest, tree)),
    ...(hasTauri ? [posix.join(folder, 'src-tauri/tauri.conf.json')] : []),
    ...(name === 'pom.xml' ? await modulesOf(manifest, tree) : []),
  ]
  return versionsIn(
    paths.map((path) => ({ path, owner: folder || '.', discovered: true })),
    tree.files,
  )
}
