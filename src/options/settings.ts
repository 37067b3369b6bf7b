// Options as a caller gave them, checked against the table and turned into typed settings.
import { canStartTag } from '../rules/series.js'
import { closest, listOf } from '../text/choices.js'
import { quote } from '../text/quote.js'
import { InputError } from './error.js'
import { plainItem, splitList } from './lists.js'
import { kebabCase, OPTION_KEYS, OPTIONS, type Option, type OptionKey } from './options.js'

type Word<Entry> = Entry extends { values: readonly (infer Value)[] } ? Value : string
type Setting<Entry> = Entry extends { kind: 'boolean' }
  ? boolean
  : Entry extends { kind: 'list' }
    ? Word<Entry>[]
    : Word<Entry>

export type Settings = { readonly [Key in OptionKey]: Setting<(typeof OPTIONS)[Key]> } & {
  /** `version` was given but empty, as a failed expression leaves it. It is then `auto`, but no manifest is guessed. */
  readonly isVersionEmpty: boolean
  /** `version-file` has the item `auto`, which is then not among `versionFile`. */
  readonly findsVersionFile: boolean
}

function keyword(key: OptionKey, text: string, values: readonly string[], aliases: Option['aliases'] = {}): string {
  const word = text.toLowerCase()
  const value = Object.hasOwn(aliases, word) ? aliases[word] : values.find((candidate) => candidate === word)
  if (value !== undefined) return value
  const accepted = [...values, ...Object.keys(aliases)]
  const meant = closest(word, accepted)
  const separators = OPTIONS[key].kind === 'list' ? ', with commas between them' : ''
  throw new InputError(
    `"${kebabCase(key)}" does not take ${quote(text)}.`,
    `${meant ? `Did you mean ${meant}? ` : ''}Use ${listOf(accepted)}${separators}.`,
  )
}

function itemsOf(key: OptionKey, value: unknown, option: Option): string[] {
  const { kind } = option
  if (value === undefined || value === null) return []
  if (kind === 'boolean' && typeof value === 'boolean') return [String(value)]
  const given: unknown[] =
    kind !== 'list' ? [value] : typeof value === 'string' ? splitList(kebabCase(key), value, option) : [value].flat()
  if (!given.every((item) => typeof item === 'string')) {
    const wanted = { text: 'a string', list: 'a string or an array of strings', boolean: 'true or false' }[kind]
    throw new InputError(`"${kebabCase(key)}" is of the wrong type.`, `Pass ${wanted}.`)
  }
  return given.map((item) => (kind === 'list' ? plainItem(item) : item.trim())).filter(Boolean)
}

function settingOf(key: OptionKey, value: unknown): unknown {
  const option: Option = OPTIONS[key]
  const given = itemsOf(key, value, option)
  const items = given.length > 0 ? given : itemsOf(key, option.default, option)
  const values = option.kind === 'boolean' ? ['true', 'false'] : option.values
  const words = values ? items.map((item) => keyword(key, item, values, option.aliases)) : items
  if (option.kind === 'list') return [...new Set(words)]
  return option.kind === 'boolean' ? words[0] === 'true' : (words[0] ?? '')
}

/** A prefix that no tag can have would make every tag look like another package's, and so skip them all. */
function checkPrefix(prefix: string): void {
  if (prefix !== '*' && !canStartTag(prefix)) {
    throw new InputError(
      `"tag-prefix" is ${quote(prefix)}, and no tag's name can start with that.`,
      'Give the exact text that stands before the version, such as "cli/", or "*" alone. It is no glob and no pattern.',
    )
  }
}

function checkFormats({ tagFormat, tagPrefix }: Settings): void {
  if (tagFormat.length > 0 && tagPrefix !== '')
    throw new InputError(
      '"tag-format" and "tag-prefix" are both set.',
      'Leave "tag-prefix" out: the format holds the prefix.',
    )
  const bad = tagFormat.find((format) => format.split('{version}').length !== 2 || !canStartTag(format))
  if (bad !== undefined)
    throw new InputError(
      `"tag-format" has ${quote(bad)}, which is not a tag's name with {version} once in it.`,
      'Write the tag with {version} in place of its version, such as v{version}-alpine. It is no glob and no pattern.',
    )
}

function checkLevels({ failOn, allow }: Settings): void {
  const both = failOn.find((id) => allow.includes(id))
  if (both !== undefined)
    throw new InputError(
      `"fail-on" and "allow" both list ${both}.`,
      `Take it off one of them. Each takes ${listOf(OPTIONS.allow.values)}.`,
    )
}

function packagesIn(items: string[]): string[] {
  const keyword = items.find((item) => /^(auto|all)$/i.test(item))
  if (keyword === undefined) return items
  if (items.length === 1) return [keyword.toLowerCase()]
  throw new InputError(
    `"packages" has ${quote(keyword)} among other items.`,
    'Give auto or all alone, or only globs. Globs that all start with "!" leave packages out of those that are found.',
  )
}

/** The token is to be hidden even when the options around it are wrong. */
export function tokenIn(options: unknown): string {
  const token = (options as { token?: unknown } | null | undefined)?.token
  return typeof token === 'string' ? token.trim() : ''
}

export function readSettings(options: unknown): Settings {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new InputError('The options are not an object.', 'Pass one, such as { version: "1.2.3" }.')
  }
  const given: Partial<Record<string, unknown>> = { ...options }
  for (const key of Object.keys(given)) {
    if (Object.hasOwn(OPTIONS, key)) continue
    const meant = closest(key, OPTION_KEYS)
    throw new InputError(
      `There is no option ${quote(key)}.`,
      meant ? `Did you mean "${meant}"?` : `Use ${listOf(OPTION_KEYS)}.`,
    )
  }
  const table = Object.fromEntries(OPTION_KEYS.map((key) => [key, settingOf(key, given[key])])) as Settings
  const settings: Settings = {
    ...table,
    packages: packagesIn(table.packages),
    ignoreTags: table.ignoreTags.map((item) => item.replace(/^refs\/tags\//, '')),
    versionFile: table.versionFile.filter((item) => item !== 'auto'),
    findsVersionFile: table.versionFile.includes('auto'),
    isVersionEmpty: typeof given.version === 'string' && given.version.trim() === '',
  }
  checkPrefix(settings.tagPrefix)
  checkFormats(settings)
  checkLevels(settings)
  if (/[^!-~]/.test(settings.token))
    throw new InputError('The token holds a space or a character that no token has.', 'Pass the token alone.')
  if (settings.base.startsWith('-') || /\p{Cc}/u.test(settings.base)) {
    throw new InputError(
      `"base" is ${quote(settings.base)}, which is no git ref.`,
      'Name a branch, a tag or a commit, such as origin/main.',
    )
  }
  return settings
}
