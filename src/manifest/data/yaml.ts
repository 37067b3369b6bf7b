// YAML: anchors, aliases and merge keys are followed; a key on the way may not be there twice.
import { Composer, CST, isAlias, isCollection, isMap, isPair, isScalar, isSeq, Lexer, Parser } from 'yaml'
import type { Alias, Document, Node, Pair, YAMLMap } from 'yaml'
import { quote } from '../../text/quote.js'
import type { ManifestError } from '../error.js'
import { Budget } from '../expansion.js'
import { DEEPEST_NESTING, type Located, type Source } from '../source.js'
import { KeyPath } from './key-path.js'
import { trimYaml, type TrimmedYaml } from './yaml-trim.js'

/** How many values a document may stand for once its aliases are written out. */
const MOST_VALUES = 2_000_000
const NOT_TEXT = /^(?:~|null|true|false|)$/i

type FaultPlace = number | readonly [number, ...number[]] | { readonly offset: number }

function pairsNamed(map: YAMLMap, name: string): Pair[] {
  return map.items.filter(({ key }) => isScalar(key) && key.value === name)
}

function textOf(node: Node | undefined): string | undefined {
  if (!isScalar(node) || (node.type === 'PLAIN' && NOT_TEXT.test(node.source ?? ''))) return undefined
  // A block scalar ends in a line break.
  return (node.type?.startsWith('BLOCK') ? node.source?.trim() : node.source) ?? ''
}

class YamlSearch {
  private readonly source: Source
  private readonly key: KeyPath
  private readonly trimmed: TrimmedYaml
  private readonly budget: Budget
  private readonly anchors = new Map<string, { readonly node: Node; size: number }>()
  private readonly targets = new Map<Alias, Node>()

  constructor(source: Source, key: KeyPath) {
    this.source = source
    this.key = key
    this.trimmed = trimYaml(source, key)
    this.budget = new Budget(source, 'aliases')
  }

  /** Of several documents in one file, those that have the key must agree. */
  version(): Located {
    const { source, key } = this
    let found: Located | undefined
    for (const node of this.nodes()) {
      const text = textOf(node)
      if (text === undefined) throw key.notText(source, this.offsetOf(node))
      found ??= source.locate(text, this.offsetOf(node))
      if (found.text !== text) throw source.computed(`its documents differ in ${quote(key.text)}`, this.offsetOf(node))
    }
    if (!found) throw key.missingFrom(source)
    return found
  }

  /** The texts of a list, or the one text that stands in its place, in the first document that has the key. */
  texts(): string[] {
    for (const node of this.nodes()) {
      return (isSeq(node) ? node.items : [node]).flatMap((item) => textOf(this.follow(item)) ?? [])
    }
    return []
  }

  /** What the key leads to, in each document that has it. */
  private *nodes(): Generator<Node> {
    for (const document of this.composer().compose(this.tokens(), true)) {
      const node = this.findIn(document)
      if (node) yield node
    }
  }

  /**
   * The library goes on after a fault, and keeps an Error for each: a broken file may have one for every character.
   * It has no option for that, so its handler is replaced by one that stops at the first.
   */
  private composer(): Composer {
    let first: ManifestError | undefined
    const onError = (at: FaultPlace, _: string, message: string, isWarning?: boolean): void => {
      const offset = typeof at === 'number' ? at : 'offset' in at ? at.offset : at[0]
      if (!isWarning) throw (first ??= this.malformed(quote(message), offset))
    }
    // Its own test for equal keys takes quadratic time. The failsafe schema leaves 1.10 as it is written.
    const composer = new Composer({ uniqueKeys: false, schema: 'failsafe' })
    Object.assign(composer, { onError })
    return composer
  }

  private offsetOf(node: Node): number {
    return this.trimmed.offsetInFile(node.range?.[0] ?? 0)
  }

  private malformed(reason: string, offset: number): ManifestError {
    return this.source.malformed('YAML', reason, this.trimmed.offsetInFile(offset))
  }

  /** The parser is fed piece by piece, so that deep nesting is refused before anything recurses. */
  private *tokens(): Generator<CST.Token> {
    const parser = new Parser()
    for (const lexeme of new Lexer().lex(this.trimmed.text)) {
      for (const token of parser.next(lexeme)) {
        if (token.type === 'error') throw this.malformed(quote(token.message), token.offset)
        yield token
      }
      // The stack is the document, the open collections, and perhaps a scalar.
      const depth = parser.stack.length - (CST.isCollection(parser.stack.at(-1)) ? 1 : 2)
      if (depth > DEEPEST_NESTING) throw this.source.tooDeep(this.trimmed.offsetInFile(parser.offset))
    }
    yield* parser.end()
  }

  private findIn({ errors: [error], contents }: Document): Node | undefined {
    if (error) throw this.malformed(quote(error.message), error.pos[0])
    this.anchors.clear()
    this.linkAliases(contents)
    const top = this.follow(contents)
    return top && this.key.find(top, (parent, name) => this.childOf(parent, name))
  }

  /** Finds what each alias stands for. Nothing is expanded: this only counts the values that there would be. */
  private linkAliases(node: unknown): number {
    if (isPair(node)) return this.linkAliases(node.key) + this.linkAliases(node.value)
    if (isAlias(node)) {
      const anchor = this.anchors.get(node.source)
      if (anchor) this.targets.set(node, anchor.node)
      return anchor?.size ?? 1
    }
    if (!isScalar(node) && !isCollection(node)) return 0
    // An alias inside its own anchor meets this size.
    const anchor = { node, size: Infinity }
    if (node.anchor) this.anchors.set(node.anchor, anchor)
    const items: unknown[] = isCollection(node) ? node.items : []
    anchor.size = items.reduce<number>((size, item) => size + this.linkAliases(item), 1)
    if (anchor.size > MOST_VALUES) throw this.source.endless('aliases', this.offsetOf(node))
    return anchor.size
  }

  private follow(node: unknown): Node | undefined {
    if (!isAlias(node)) return isScalar(node) || isCollection(node) ? node : undefined
    // Its anchor may be in a part that was left out.
    if (this.trimmed.text !== this.source.text) throw this.source.tooCrowded()
    this.budget.spend(0)
    const target = this.targets.get(node)
    if (!target) throw this.malformed(`the alias ${quote(node.source)} has no anchor`, node.range?.[0] ?? 0)
    return target
  }

  private childOf(parent: Node, name: string): Node | undefined {
    if (isSeq(parent)) return /^\d+$/.test(name) ? this.follow(parent.items[Number(name)]) : undefined
    if (!isMap(parent)) return undefined
    const [own, again] = pairsNamed(parent, name)
    if (isScalar(again?.key)) throw this.malformed(`the key ${quote(name)} is there twice`, again.key.range?.[0] ?? 0)
    if (own) return this.follow(own.value)

    for (const { value } of pairsNamed(parent, '<<')) {
      const merged = this.follow(value)
      for (const item of isSeq(merged) ? merged.items : [merged]) {
        const map = this.follow(item)
        const inherited = isMap(map) ? this.childOf(map, name) : undefined
        if (inherited) return inherited
      }
    }
    return undefined
  }
}

export function readYamlKey(source: Source, key: string): Located {
  return new YamlSearch(source, new KeyPath(key)).version()
}

export function yamlTexts(source: Source, key: string): string[] {
  return new YamlSearch(source, new KeyPath(key)).texts()
}
