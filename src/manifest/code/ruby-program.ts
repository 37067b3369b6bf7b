// A specification with the Ruby files that it loads: its variables, their constants, and methods that only return one.
import { posix } from 'node:path'
import { remember } from '../../memory/memory.js'
import { readPlain } from '../data/plain.js'
import { ifWritten } from '../error.js'
import { Budget } from '../expansion.js'
import type { Files } from '../files.js'
import { matchPattern } from '../pattern.js'
import type { Located, Source } from '../source.js'
import { Definitions, type Definition } from './definitions.js'
import { evaluate } from './expression.js'
import { addAssignment, fullName, meaningsOf, RUBY, statementsOf, type Constant } from './ruby-module.js'
import { homesOf, pathCall } from './ruby-paths.js'
import { isName, Scanner } from './scanner.js'
import { asText, type Value } from './values.js'

/** After a method's name: no arguments, and a body of one line. */
const ONE_LINE_BODY = /(?:\(\))?[ \t]{0,200}[\n;](?=\s{0,200}[^\s;][^\n;]{0,200}[\n;]\s{0,200}end\b)/y
const READS_FILE = ['File.read', 'IO.read']
/** `File.read("lib/kit.rb")[/VERSION = "(.+)"/, 1]`, or `File.read("lib/kit.rb").match(/VERSION = "(.+)"/)[1]`. */
const SEARCHES_FILE =
  /^\s*File\.read\(["'](?:#\{__dir__\}\/)?([\w./-]+)["']\)(?:\[|\.match\()\/(.+)\/(?:, ?|\)\[)(\d)\](?: (?:or|\|\|) raise\b.*|[ \t]*)$/
/** What Ruby's regular expressions have, and JavaScript's would read as something else. */
const ONLY_RUBY = /\\[AGhHKpRzZ]|\[:|#\{|&&/

function fromRubyRegex(pattern: string): RegExp | undefined {
  try {
    return ONLY_RUBY.test(pattern) ? undefined : new RegExp(pattern, 'm')
  } catch {
    return undefined
  }
}

interface Module {
  readonly definitions: Definitions<Constant>
  /** The assignments to a field of an object: `spec.version = ...`. */
  readonly fields: Definitions<Constant>
}

function moduleOf(source: Source): Module {
  const definitions = new Definitions<Constant>(source)
  const fields = new Definitions<Constant>(source)
  for (const statement of statementsOf(source)) {
    const { first, second, modules, mayNotRun } = statement
    const field = /^[a-z_]\w*\.(\w+)$/.exec(first.text)?.[1]
    if (field !== undefined) {
      addAssignment(fields, { ...statement, first: { ...first, text: field }, modules: [] })
    } else if (isName(first, 'def')) {
      // `def self.version`, or `def version` in `class << self`.
      const owners = modules.filter((module) => module !== '<<')
      const body = new Scanner(source.text, RUBY, second.offset + second.text.length)
      const value = !mayNotRun && body.skip(ONE_LINE_BODY) ? body.at : undefined
      const name = fullName(owners, `${second.text.replace(/^self\./, '')}()`)
      definitions.add(name, { offset: first.offset, value, modules: owners })
    } else {
      addAssignment(definitions, statement)
    }
  }
  return { definitions, fields }
}

export class RubyProgram {
  private readonly spec: Source
  private readonly files: Files
  private readonly budget: Budget
  private readonly parsed = new Map<Source, Module>()

  constructor(spec: Source, files: Files) {
    this.spec = spec
    this.files = files
    this.budget = new Budget(spec, 'constants')
  }

  assignmentsTo(field: string): readonly Definition[] {
    return this.moduleOf(this.spec).fields.all(field)
  }

  async valueOf(source: Source, definition: Definition & Partial<Constant>): Promise<Value> {
    const lookup = (name: string, args?: readonly Value[]): Promise<Value | undefined> =>
      this.lookup(source, definition, name, args)
    const start = definition.value ?? source.text.length
    const [line = ''] = source.text.slice(start, start + 300).split('\n', 1)
    const [, path, pattern = '', group] = SEARCHES_FILE.exec(line) ?? []
    // In another file, `__dir__` is not the folder that a path starts from.
    const regex =
      path === undefined || (source !== this.spec && line.includes('__dir__')) ? undefined : fromRubyRegex(pattern)
    const matched = regex && matchPattern(await this.follow(source.locate(path ?? '', start)), regex, Number(group))
    if (matched) return { ...matched, kind: 'text' }

    // `::Kit::VERSION` is looked for at the top, as the names in a specification are anyway.
    const skipped = /^\s*::/.exec(line)?.[0].length
    const scope = { source, syntax: RUBY, budget: this.budget, lookup }
    return evaluate(scope, skipped ? { ...definition, value: start + skipped } : definition)
  }

  private moduleOf(source: Source): Module {
    return remember(this.parsed, source, () => moduleOf(source))
  }

  /** A relative path starts at the specification, where the gem is built. */
  private follow(path: Located): Promise<Source> {
    const text = path.text.startsWith('/') ? posix.relative(`/${this.spec.directory}`, path.text) : path.text
    return this.files.follow(this.spec.locate(text, path.source === this.spec ? path.offset : 0))
  }

  private async lookup(
    source: Source,
    { offset, modules = [] }: Definition & Partial<Constant>,
    name: string,
    args: readonly Value[] | undefined,
  ): Promise<Value | undefined> {
    const file = READS_FILE.includes(name) && args?.length === 1 ? asText(args[0]) : undefined
    if (file) return ifWritten(async () => ({ ...readPlain(await this.follow(file)), kind: 'text' }))
    const path = pathCall(name, args ?? [], source, this.spec)
    if (path !== undefined) return { ...source.locate(path, offset), kind: 'text' }
    if (args && args.length > 0) return undefined

    // `Kit.version` is kept as `Kit::version()`.
    const meanings = [name, `${name.replace(/\.(\w+)$/, '::$1')}()`].flatMap((one) => meaningsOf(one, modules))
    const own = this.find(source, meanings)
    if (own) return this.valueOf(source, own)
    if (!/^[A-Z]/.test(name) || /^(?:ENV|File|IO|Dir|Time|Date|JSON|YAML)\b/.test(name)) return undefined
    this.budget.spend(this.spec.text.length)
    for await (const home of homesOf(name, this.spec, this.files)) {
      const other = await this.files.openFirst(this.spec.directory, [home])
      const definition = other && this.find(other, meanings)
      if (definition) return this.valueOf(other, definition)
    }
    return undefined
  }

  private find(source: Source, names: readonly string[]): Constant | undefined {
    const { definitions } = this.moduleOf(source)
    return names.map((name) => definitions.last(name)).find(Boolean)
  }
}
