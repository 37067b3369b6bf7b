// Source code as tokens: just enough of each language to tell code from comments and strings. Nothing is refused here;
// what is not understood becomes a token that no expression accepts.

export interface Token {
  /** A name keeps its dots: `project.ext.version`, `App::VERSION`. */
  readonly kind: 'name' | 'number' | 'string' | 'symbol' | 'opaque' | 'newline' | 'end'
  /** For a string, what stands between its quotes. */
  readonly text: string
  readonly offset: number
  /** Whether the string may hold placeholders. */
  readonly isTemplate?: boolean
}

/** What sets a language apart. Every pattern but `placeholder` is sticky. */
export interface Syntax {
  readonly comment: RegExp
  /** Whether a block comment may hold another, as in Kotlin. */
  readonly nestsComments?: boolean
  /** Literals that are passed over whole: heredocs, sigils, regular expressions. */
  readonly opaque?: RegExp
  /** The start of a string: any prefix, and the quotes as a group. */
  readonly stringStart: RegExp
  readonly isTemplate: (start: string) => boolean
  /** What opens code in a template, where that code may hold the template's own quotes. */
  readonly codeStart?: string
  /** A placeholder in a template, with its code in a group. It is global. */
  readonly placeholder: RegExp
  readonly stringsSpanLines?: boolean
  /** The start of a line that goes on with the expression of the line above. */
  readonly continuation?: RegExp
}

const SPACE = /[^\S\n]+|\\\n/y
const NAME = /@?[A-Za-z_]\w*(?:(?:\.|::)[A-Za-z_]\w*){0,20}/y
const NUMBER = /\d+(?:\.\d+)?/y
const SYMBOL = /<>|<<|[-+*/%|&=!<>:?]{1,2}=|[^]/y
const COMMENT_MARK = /\/\*|\*\//g

export function isSymbol(token: Token, ...symbols: string[]): boolean {
  return token.kind === 'symbol' && symbols.includes(token.text)
}

export function isName(token: Token, ...names: string[]): boolean {
  return token.kind === 'name' && names.includes(token.text)
}

/** 1 for an opening bracket, -1 for a closing one, else 0. */
export function nestingOf(token: Token): number {
  if (token.kind !== 'symbol') return 0
  return '([{'.includes(token.text) ? 1 : ')]}'.includes(token.text) ? -1 : 0
}

export class Scanner {
  /** Where the next token is looked for. */
  at: number
  /** How many brackets the reader knows to be open. Between brackets a line end is only a blank. */
  brackets = 0
  private readonly text: string
  private readonly syntax: Syntax

  constructor(text: string, syntax: Syntax, at = 0) {
    this.text = text
    this.syntax = syntax
    this.at = at
  }

  peek(): Token {
    const { at } = this
    const token = this.next()
    this.at = at
    return token
  }

  /** Takes the next token if it is this symbol or name. */
  take(text: string): boolean {
    const { at } = this
    const token = this.next()
    if (token.text === text && token.kind !== 'string') return true
    this.at = at
    return false
  }

  /** One `newline` stands for a line end and all the blank lines and comments after it. */
  next(): Token {
    const start = this.at
    const passedLineEnd = this.skipBlank()
    const offset = this.at
    if (offset >= this.text.length) return { kind: 'end', text: '', offset }
    if (passedLineEnd && this.brackets === 0 && !this.sees(this.syntax.continuation))
      return { kind: 'newline', text: '\n', offset: start }

    if (this.skip(this.syntax.opaque)) return { kind: 'opaque', text: '', offset }
    const opening = this.sees(this.syntax.stringStart)
    if (opening) return this.string(opening[0], opening[1] ?? '')
    const kind = this.skip(NAME) ? 'name' : this.skip(NUMBER) ? 'number' : 'symbol'
    if (kind === 'symbol') this.skip(SYMBOL)
    return { kind, text: this.text.slice(offset, this.at), offset }
  }

  private sees(pattern: RegExp | undefined): RegExpExecArray | null {
    if (!pattern) return null
    pattern.lastIndex = this.at
    return pattern.exec(this.text)
  }

  /** Passes over what a sticky pattern matches here. */
  skip(pattern: RegExp | undefined): boolean {
    if (!pattern) return false
    pattern.lastIndex = this.at
    if (!pattern.test(this.text)) return false
    this.at = pattern.lastIndex
    return true
  }

  /** Tells whether a line ended on the way. */
  private skipBlank(): boolean {
    for (let passedLineEnd = false; ;) {
      if (this.text[this.at] === '\n') {
        passedLineEnd = true
        this.at++
      } else if (!this.skip(SPACE) && !this.skipNestedComment() && !this.skip(this.syntax.comment)) {
        return passedLineEnd
      }
    }
  }

  private skipNestedComment(): boolean {
    if (!this.syntax.nestsComments || !this.text.startsWith('/*', this.at)) return false
    COMMENT_MARK.lastIndex = this.at
    let depth = 0
    do {
      const mark = COMMENT_MARK.exec(this.text)?.[0]
      depth = mark === undefined ? 0 : depth + (mark === '/*' ? 1 : -1)
    } while (depth > 0)
    this.at = COMMENT_MARK.lastIndex || this.text.length
    return true
  }

  private string(start: string, quotes: string): Token {
    const { text, syntax, at: offset } = this
    const isTemplate = syntax.isTemplate(start)
    const codeStart = isTemplate ? syntax.codeStart : undefined
    const spansLines = quotes.length > 1 || syntax.stringsSpanLines
    let braces = 0
    for (this.at += start.length; this.at < text.length; this.at++) {
      const character = text[this.at]
      if (braces > 0) braces += character === '{' ? 1 : character === '}' ? -1 : 0
      else if (character === '\\') this.at++
      else if (character === '\n' && !spansLines) break
      else if (codeStart && text.startsWith(codeStart, this.at)) [braces, this.at] = [1, this.at + 1]
      else if (text.startsWith(quotes, this.at)) {
        const body = text.slice(offset + start.length, this.at)
        this.at += quotes.length
        return { kind: 'string', text: body, offset, isTemplate }
      }
    }
    return { kind: 'opaque', text: '', offset }
  }
}
