// Lists as people type them: one item a line or with commas between, perhaps in quotes, as YAML items or as JSON.
import { quote } from '../text/quote.js'
import { InputError } from './error.js'
import type { Option } from './options.js'

function unquoted(text: string): string {
  return /^(["'])((?:(?!\1).)*)\1$/s.exec(text)?.[2]?.trim() ?? text
}

/** Inside a block of text, YAML takes off neither a leading dash nor quotes. */
export function plainItem(item: string): string {
  return unquoted(item.trim().replace(/^-\s+/, ''))
}

function fromJson(name: string, text: string): unknown[] {
  try {
    const items = [JSON.parse(text) as unknown].flat()
    if (items.every((item) => typeof item === 'string')) return items
  } catch {
    // It is refused below.
  }
  throw new InputError(
    `"${name}" is ${quote(text)}, which is no JSON array of strings.`,
    'Pass what the command prints when it succeeds, or nothing for a package that is not yet released.',
  )
}

export function splitList(name: string, given: string, { isGlobs, isJson }: Option): unknown[] {
  const text = unquoted(given.trim())
  if (isJson && /^[[{]/.test(text)) return fromJson(name, text)
  return isGlobs ? (text.match(/(?:\{[^{}\r\n]*\}|[^,\r\n])+/g) ?? []) : text.split(/[,\r\n]/)
}
