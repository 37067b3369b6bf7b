// Cargo.toml: the package's version, which may be the workspace's
// (https://doc.rust-lang.org/cargo/reference/workspaces.html#the-package-table).
import type { Files } from '../files.js'
import { pathsUpwards } from '../paths.js'
import type { Identity } from '../reader.js'
import type { Located, Source } from '../source.js'
import type { Outline } from './outline.js'
import { outlineToml } from './toml.js'

const SHARED_VERSION = 'workspace.package.version'
/** The first item of a list tells that it is not empty. */
const KEPT = ['package', 'workspace', 'version', 'name', 'publish', '0']

function outlineOf(source: Source): Outline {
  return outlineToml(source, (name) => KEPT.includes(name))
}

/** The manifest that `package.workspace` names, or else the nearest one with a [workspace] table. */
async function workspaceOf(member: Outline, files: Files): Promise<Outline | undefined> {
  if (member.entry('workspace')) return member
  const folder = member.text('package.workspace')
  if (folder) return outlineOf(await files.follow({ ...folder, text: `${folder.text}/Cargo.toml` }))

  for (const path of pathsUpwards(member.source.directory, 'Cargo.toml').slice(1)) {
    const source = await files.open(path)
    const outline = source && outlineOf(source)
    if (outline?.entry('workspace')) return outline
  }
  return undefined
}

export async function readCargo(source: Source, files: Files): Promise<Located> {
  const manifest = outlineOf(source)
  const inherits = manifest.entry('package.version.workspace')
  if (!inherits?.isTrue) {
    const version = manifest.text('package.version') ?? manifest.text(SHARED_VERSION)
    if (!version) throw source.noVersion('"version" under [package] or [workspace.package]')
    return version
  }

  const workspace = await workspaceOf(manifest, files)
  const version = workspace?.text(SHARED_VERSION)
  if (version) return version
  throw source.refuse(
    workspace ? 'malformed' : 'missing',
    `inherits its version, but ${workspace ? 'its workspace sets none' : 'no Cargo.toml above it has a [workspace]'}`,
    'Set "version" under [workspace.package] in the Cargo.toml at the root of the workspace.',
    inherits.offset,
  )
}

/** `publish` is `false`, a list of registries, or the workspace's. */
export async function identifyCargo(source: Source, files: Files): Promise<Identity> {
  const manifest = outlineOf(source)
  const isPrivate = manifest.entry('package.publish.workspace')?.isTrue
    ? (await workspaceOf(manifest, files))?.isOff('workspace.package.publish') === true
    : manifest.isOff('package.publish')
  return { name: manifest.text('package.name')?.text, isPrivate }
}

/** The folders of its path dependencies, from its own: of every kind and target, and those that it offers a workspace. */
export function cargoPaths(source: Source): string[] {
  const manifest = outlineToml(source, (_, depth) => depth <= 5)
  const owners = [manifest.root, manifest.entry('workspace'), ...(manifest.entry('target')?.children.values() ?? [])]
  return owners
    .flatMap((owner) =>
      [...(owner?.children ?? [])].filter(([name]) => /^(?:(?:dev|build)[-_])?dependencies$/.test(name)),
    )
    .flatMap(([, table]) => [...table.children.values()])
    .flatMap((dependency) => dependency.children.get('path')?.text ?? [])
}
