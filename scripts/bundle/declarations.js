// The library's type declarations: that of src/index.ts, and those that it reaches.
import { posix } from 'node:path'
import { compilerOptions, typescript } from './transpile.js'

/** The text of each declaration file, by its path from the library's folder. */
export function declarations() {
  const ts = typescript()
  const emitting = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true, stripInternal: true }
  const options = { ...compilerOptions(), ...emitting }
  const program = ts.createProgram(['src/index.ts'], options)
  const found = new Map()

  function declare(module) {
    const path = module.replace(/\.js$/, '.d.ts')
    if (found.has(path)) return
    const source = program.getSourceFile(`src/${module.replace(/\.js$/, '.ts')}`)
    const { diagnostics } = program.emit(source, (_, text) => found.set(path, text))
    if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)))
    for (const { fileName } of ts.preProcessFile(found.get(path)).importedFiles) {
      if (!fileName.startsWith('.'))
        throw new Error(`The library's types reach ${fileName}, which its users lack: ${path}`)
      declare(posix.join(posix.dirname(module), fileName))
    }
  }

  declare('index.js')
  return found
}
