// *.csproj and *.props: `Version`, or else `VersionPrefix` with `VersionSuffix`.
//
// A property's value is the last one set before the place that asks for it. So the search runs backwards: through the
// file and its imports, then through the Directory.Build.props that a project takes in first. No file is read early.
import { posix } from 'node:path'
import { remember } from '../../memory/memory.js'
import { quote } from '../../text/quote.js'
import { ifWritten } from '../error.js'
import { Budget } from '../expansion.js'
import type { Files } from '../files.js'
import { pathsUpwards } from '../paths.js'
import type { Identity } from '../reader.js'
import type { Located, Source } from '../source.js'
import { allHold } from './msbuild-condition.js'
import { importedPaths, stepsOf, type Step } from './msbuild-project.js'

const REFERENCE = /\$\(([\w-]+)\)/g
/** A property function, an item list or item metadata. */
const NEEDS_BUILD = /\$\((?![\w-]+\))|[@%]\(/
const VERSION_PROPERTIES = ['version', 'versionprefix', 'versionsuffix']

/** The place before the step at `index`. What comes before the file's first step is `earlier`. */
interface Position {
  readonly steps: readonly Step[]
  readonly index: number
  readonly earlier?: () => Promise<Position | undefined>
}

interface Setting {
  readonly step: Step
  readonly position: Position
}

class Evaluation {
  private readonly source: Source
  private readonly files: Files
  private readonly budget: Budget
  private readonly parsed = new Map<Source, Step[]>()

  constructor(source: Source, files: Files) {
    this.source = source
    this.files = files
    this.budget = new Budget(source, 'properties')
  }

  /** The property's value at the end of the file; `undefined` when it is not set, or empty. */
  async property(name: string): Promise<Located | undefined> {
    const { path, directory } = this.source
    const shared = /proj$/i.test(path) ? pathsUpwards(directory, 'Directory.Build.props') : []
    const earlier = async (): Promise<Position | undefined> => {
      const props = await this.files.openFirst('.', shared)
      return props && this.endOf(props)
    }
    const setting = await this.lastSetting(name.toLowerCase(), { ...this.endOf(this.source), earlier })
    const value = setting && (await this.valueOf(setting))
    return value?.text ? value : undefined
  }

  private endOf(source: Source): Position {
    const steps = remember(this.parsed, source, () => stepsOf(source))
    return { steps, index: steps.length }
  }

  private async lastSetting(name: string, from: Position | undefined): Promise<Setting | undefined> {
    return from && ((await this.lastInFile(name, from)) ?? this.lastSetting(name, await from.earlier?.()))
  }

  private async lastInFile(name: string, from: Position): Promise<Setting | undefined> {
    this.budget.spend(from.index)
    for (let index = from.index - 1; index >= 0; index--) {
      const step = from.steps[index]
      if (!step || (step.property !== undefined && step.property !== name)) continue
      this.budget.spend(0)
      const here = { step, position: { ...from, index } }
      const setting = step.property === undefined ? await this.lastInImport(name, here) : here
      if (!setting) continue
      const holds = await allHold(step.conditions, (operand) => this.operand(operand, here))
      if (holds) return setting
      if (holds === undefined) {
        const reason = `it depends on the condition ${quote(step.conditions.join(' and '))}`
        throw step.value.source.computed(reason, step.value.offset)
      }
    }
    return undefined
  }

  private async lastInImport(name: string, { step, position }: Setting): Promise<Setting | undefined> {
    const imported = await this.files.openFirst('.', importedPaths(step.value))
    return imported && this.lastInFile(name, { ...this.endOf(imported), earlier: () => Promise.resolve(position) })
  }

  private valueOf({ step: { value }, position }: Setting): Promise<Located> {
    if (NEEDS_BUILD.test(value.text)) throw value.source.computed(`${quote(value.text)} needs a build`, value.offset)
    return this.budget.expand(value, REFERENCE, async (name) => {
      const setting = await this.lastSetting(name.toLowerCase(), position)
      if (setting) return this.valueOf(setting)
      if (name.toLowerCase() === 'versionsuffix') return { ...value, text: '' }
      throw value.source.computed(`the property ${quote(name)} is set only during a build`, value.offset)
    })
  }

  /**
   * Any property may come from the command line, so one that no file sets, or sets only as a default, decides nothing.
   * The exceptions are the version's own properties, and `<X Condition="'$(X)' == ''">`, which gives X its default.
   */
  private async operand(text: string, { step, position }: Setting): Promise<string | undefined> {
    let isDecided = !NEEDS_BUILD.test(text)
    const expanded = await this.budget.expand({ ...step.value, text }, REFERENCE, async (written) => {
      const name = written.toLowerCase()
      const setting = await this.lastSetting(name, position)
      const isFixed = setting?.step.conditions.every((condition) => !condition.toLowerCase().includes(`$(${name})`))
      isDecided &&= isFixed === true || name === step.property || VERSION_PROPERTIES.includes(name)
      return setting && isDecided ? this.valueOf(setting) : { ...step.value, text: '' }
    })
    return isDecided ? expanded.text : undefined
  }
}

export async function readMsbuild(source: Source, files: Files): Promise<Located> {
  const evaluation = new Evaluation(source, files)
  const version = await evaluation.property('Version')
  if (version) return version
  const prefix = await evaluation.property('VersionPrefix')
  if (!prefix) throw source.noVersion('<Version> and no <VersionPrefix>')
  const suffix = await evaluation.property('VersionSuffix')
  return suffix ? { ...prefix, text: `${prefix.text}-${suffix.text}` } : prefix
}

/** The key is a property's name, with or without the elements around it. */
export async function readMsbuildKey(source: Source, key: string, files: Files): Promise<Located> {
  const name = key.replace(/^(?:Project\.)?PropertyGroup\./, '')
  const value = await new Evaluation(source, files).property(name)
  if (!value) throw source.noVersion(`property ${quote(name)}`)
  return value
}

/** As in NuGet, the name is `PackageId`, else `AssemblyName`, else that of the project's file. */
export async function identifyMsbuild(source: Source, files: Files): Promise<Identity> {
  const evaluation = new Evaluation(source, files)
  const property = async (name: string): Promise<string | undefined> => (await evaluation.property(name))?.text
  const ownName = /proj$/i.test(source.path) ? posix.parse(source.path).name : undefined
  const name = await ifWritten(async () => (await property('PackageId')) ?? (await property('AssemblyName')) ?? ownName)
  // In a shared file, `false` is only the default that the published projects override.
  const packable = ownName === undefined ? undefined : await ifWritten(() => property('IsPackable'))
  return { name, isPrivate: packable?.toLowerCase() === 'false' }
}
