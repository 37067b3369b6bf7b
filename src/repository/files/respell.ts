// Names that are one to Windows and macOS, and two to git.
import { joinPath } from './trees.js'
import type { Files } from '../repository.js'
import type { PlainFiles } from '../workspace.js'

function fold(name: string): string {
  return name.normalize().toLowerCase()
}

async function respell(files: PlainFiles, path: string): Promise<string | undefined> {
  let spellings = ['']
  for (const wanted of path.split('/').map(fold)) {
    const longer: string[] = []
    for (const directory of spellings)
      for (const name of await files.list(directory)) if (fold(name) === wanted) longer.push(joinPath(directory, name))
    spellings = longer
  }
  for (const other of spellings.sort()) if (other !== path && (await files.read(other))) return other
  return undefined
}

export function withRespelling(files: Omit<Files, 'respell'>): Files {
  return { ...files, respell: (path) => respell(files, path) }
}
