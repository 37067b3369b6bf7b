// pom.xml: the project's own version, else its parent's (https://maven.apache.org/pom.html).
//
// A `${property}` comes from .mvn/maven.config (https://maven.apache.org/maven-ci-friendly.html), from the pom, or from
// its parents in the repository. Profiles are not looked at: which of them are active is only known during a build.
import { quote } from '../../text/quote.js'
import { Budget } from '../expansion.js'
import type { Files } from '../files.js'
import type { Identity, Reading } from '../reader.js'
import type { Located, Source } from '../source.js'
import { KeyPath } from './key-path.js'
import { elementsIn, XmlFile } from './xml.js'

const SECTIONS = ['artifactId', 'version', 'parent', 'properties']
const REFERENCE = /\$\{([^${}]*)\}/g
/** The properties that Maven lets a version take from the command line. */
const CI_FRIENDLY = ['revision', 'sha1', 'changelist']

class Pom extends XmlFile {
  constructor(source: Source, key?: KeyPath) {
    super(source, (name) => SECTIONS.includes(name) || key?.mayUse(name) === true)
  }

  field(...path: string[]): Located | undefined {
    const element = path.reduce<ReturnType<XmlFile['child']>>((parent, name) => this.child(parent, name), this.root)
    return element && this.textOf(element)
  }

  get version(): Located | undefined {
    return this.field('version') ?? this.field('parent', 'version')
  }

  /** Of two equal properties the last counts. */
  property(name: string): Located | undefined {
    const element = elementsIn(this.child(this.root, 'properties'), name).at(-1)
    return element && this.textOf(element)
  }
}

/** Maven takes a file or its folder. */
function pomAt(place: string): string {
  return /\.(?:xml|pom)$/.test(place) ? place : `${place}/pom.xml`
}

/** A pom and its parents, which are read when a property is first looked for in them. */
class Lineage {
  private readonly pom: Pom
  private readonly files: Files
  private readonly budget: Budget
  private parent: Promise<Lineage | undefined> | undefined

  constructor(pom: Pom, files: Files, budget = new Budget(pom.source, 'properties')) {
    this.pom = pom
    this.files = files
    this.budget = budget
  }

  expand(template: Located): Promise<Located> {
    return this.budget.expand(template, REFERENCE, async (name) => {
      const value = this.builtIn(name) ?? (await this.property(name))
      if (value) return this.expand(value)
      throw template.source.computed(`the property ${quote(name)} is set only during a build`, template.offset)
    })
  }

  private builtIn(name: string): Located | undefined {
    if (name === 'project.version') return this.pom.version
    return /^(?:project\.)?parent\.version$/.test(name) ? this.pom.field('parent', 'version') : undefined
  }

  private async property(name: string): Promise<Located | undefined> {
    this.budget.spend(0)
    const value = (await this.fromCommandLine(name)) ?? this.pom.property(name)
    return value ?? (await (this.parent ??= this.openParent()))?.property(name)
  }

  private async fromCommandLine(name: string): Promise<Located | undefined> {
    if (!CI_FRIENDLY.includes(name)) return undefined
    const config = await this.files.openFirst(this.pom.source.directory, ['.mvn/maven.config'])
    if (!config) return undefined
    this.budget.spend(config.text.length)
    let value: Located | undefined
    for (const match of config.text.matchAll(new RegExp(`^#.*|(?<!\\S)-D ?${name}=(\\S*)`, 'gm'))) {
      if (match[1] !== undefined) value = config.locate(match[1].replaceAll('"', ''), match.index)
    }
    return value
  }

  /** As in Maven, the pom at `relativePath` counts only if it is the parent that was named. */
  private async openParent(): Promise<Lineage | undefined> {
    const artifact = this.pom.field('parent', 'artifactId')?.text
    const place = this.pom.field('parent', 'relativePath')?.text ?? '..'
    if (artifact === undefined || place === '') return undefined
    const source = await this.files.openFirst(this.pom.source.directory, [pomAt(place)])
    if (!source) return undefined
    this.budget.spend(source.text.length)
    const parent = new Pom(source)
    return parent.field('artifactId')?.text === artifact ? new Lineage(parent, this.files, this.budget) : undefined
  }
}

/** What a module says of the project in `owner`, if that is its parent and has another version. */
async function staleParent(pom: Pom, owner: string, files: Files): Promise<Located | undefined> {
  const [version, source] = [pom.field('parent', 'version'), await files.openFirst(owner, ['pom.xml'])]
  const project = source && new Pom(source)
  if (!version || !project?.version || version.text.includes('${')) return undefined
  if (pom.field('parent', 'artifactId')?.text !== project.field('artifactId')?.text) return undefined
  return (await new Lineage(project, files).expand(project.version)).text === version.text ? undefined : version
}

/** A module that nobody named is asked about its parent alone, as it may have a version of its own. */
export async function readMaven(source: Source, files: Files, { owner, isNamed }: Reading): Promise<Located> {
  const pom = new Pom(source)
  const stale = owner === undefined ? undefined : await staleParent(pom, owner, files)
  if (stale) return stale
  if (owner !== undefined && !isNamed) throw source.noVersion('<parent> that is out of date')
  if (!pom.version) throw source.noVersion('<version> of its own, and none in <parent>')
  return new Lineage(pom, files).expand(pom.version)
}

/** The paths of its modules' poms, from its own folder. Those of a profile count too. */
export function mavenModules(source: Source): string[] {
  const pom = new XmlFile(source, (name) => name === 'modules' || name === 'profiles')
  const profiles = elementsIn(pom.root, 'profiles').flatMap((list) => elementsIn(list, 'profile'))
  return [pom.root, ...profiles]
    .flatMap((parent) => elementsIn(parent, 'modules'))
    .flatMap((list) => elementsIn(list, 'module'))
    .map(({ text }) => pomAt(text.trim()))
}

export function readMavenKey(source: Source, key: string, files: Files): Promise<Located> {
  const path = new KeyPath(key)
  const pom = new Pom(source, path)
  return new Lineage(pom, files).expand(pom.versionAt(path))
}

/**
 * Only the pom's own word counts. A parent often skips Maven's deployment for all its modules because another plugin
 * publishes them.
 */
export function identifyMaven(source: Source): Identity {
  const pom = new Pom(source, new KeyPath('build'))
  const textIn = (parent: ReturnType<XmlFile['child']>, name: string): string | undefined =>
    elementsIn(parent, name)[0]?.text.trim()
  const skipsInPlugin = elementsIn(pom.child(pom.child(pom.root, 'build'), 'plugins'), 'plugin').some(
    (plugin) =>
      textIn(plugin, 'artifactId') === 'maven-deploy-plugin' &&
      textIn(elementsIn(plugin, 'configuration')[0], 'skip') === 'true',
  )
  const name = pom.field('artifactId')?.text
  return {
    name: name?.includes('${') ? undefined : name,
    isPrivate: skipsInPlugin || pom.property('maven.deploy.skip')?.text === 'true',
  }
}
