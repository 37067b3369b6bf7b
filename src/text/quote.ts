// Other people's text, made safe to show: it stays on one line, stays short and cannot become a command.

const LONGEST_QUOTE = 120
/** Controls, line separators, lone surrogates and the invisible characters that hide or reorder text. */
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu
const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }

function escapeCharacter(character: string): string {
  return SHORT_ESCAPES[character] ?? `\\u${(character.codePointAt(0) ?? 0).toString(16).padStart(4, '0')}`
}

/** One line in which a terminal or GitHub's runner finds nothing to obey. The runner obeys `##[` anywhere in a line. */
export function printable(text: string): string {
  return text
    .replace(UNPRINTABLE, escapeCharacter)
    .replaceAll('##[', '##\\[')
    .replace(/^(\s*):(?=:)/, '$1\\:')
}

function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text
}

/** A value as messages show it: in double quotes, printable, and cut when it is long. */
export function quote(text: string): string {
  // A backslash at the end would seem to escape the closing quote.
  return printable(`"${shorten(text, LONGEST_QUOTE).replaceAll('"', '\\"').replace(/\\$/, '\\u005c')}"`)
}

/** One word for a POSIX shell. */
export function shellWord(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`
}
