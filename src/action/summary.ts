// The job summary. It is HTML with no blank line in it, so that GitHub reads none of the text in it as Markdown.
import { inReadingOrder, isOfSeveral, labelOf } from '../report/packages.js'
import type { CheckResult, PackageResult, WordedFinding } from '../report/result.js'
import { splitSentences } from '../report/words.js'
import { KINDS } from '../rules/status.js'

/** The runner drops a summary of more than 1 MiB. */
const TABLE_BYTES = 700_000
const DETAILS_BYTES = 100_000

function escape(text: string): string {
  return text.replace(/[&<>"'`[\]|\\*]/g, (character) => `&#${character.charCodeAt(0)};`)
}

function code(text: string): string {
  return `<code>${escape(text)}</code>`
}

/** A word that GitHub would turn into a mention, a link or an emoji, less the punctuation after it. */
function plain(text: string): string {
  return text.replace(/\S+/g, (word) => {
    const end = word.search(/[.,:;]?$/)
    return /[@#]|:[^\s]|www\.|GH-\d/i.test(word) ? code(word.slice(0, end)) + word.slice(end) : escape(word)
  })
}

/** What a message quotes becomes code, where GitHub makes no link and no mention of it. So does a name that it does not quote. */
function prose(text: string): string {
  return text
    .split(/"((?:\\"|[^"])+)"/)
    .map((part, index) => (index % 2 === 0 ? plain(part) : code(part)))
    .join('')
}

function iconOf({ status, valid }: CheckResult, fails: boolean): string {
  return fails ? '❌' : !valid ? '⚠️' : status === 'skipped' || status === 'unchanged' ? '➖' : '✅'
}

function headline(result: CheckResult, fails: boolean): string {
  const { status, version, tag } = result
  const icon = iconOf(result, fails)
  // A bad version may stand in a file beside a good tag, so the heading names neither.
  if (status === 'invalid-version') return `<h3>${icon} Not a valid version</h3>`
  const name = version || tag.slice(0, 100)
  return `<h3>${icon} ${name === '' ? 'The version' : code(name)} ${KINDS[status].headline}</h3>`
}

function versionTable({ version, versionSource, previousVersion, previousSource }: CheckResult): string[] {
  const row = (role: string, text: string, source: string): string[] =>
    source === ''
      ? []
      : [`<tr><th align="left">${role}</th><td>${text === '' ? '–' : code(text)}</td><td>${prose(source)}</td></tr>`]
  const rows = [...row('Proposed', version, versionSource), ...row('Previous', previousVersion, previousSource)]
  return rows.length === 0
    ? []
    : ['<table>', '<tr><th></th><th align="left">Version</th><th align="left">From</th></tr>', ...rows, '</table>']
}

function cures({ cure, command }: WordedFinding): string[] {
  return [
    `<ul><li>${splitSentences(cure).map(prose).join('</li><li>')}</li></ul>`,
    ...(command === undefined ? [] : [`<pre>${code(command)}</pre>`]),
  ]
}

function describe(finding: WordedFinding): string[] {
  const { id, level, message, cure } = finding
  if (level === 'warning') return [`<blockquote>⚠️ ${prose(message)} ${prose(cure)} (${code(id)})</blockquote>`]
  return [`<p>${prose(message)}</p>`, '<p><b>What to do</b></p>', ...cures(finding)]
}

/** Among many, a refusal is headed by its package's name, with which its message starts. */
function describeAmong(finding: WordedFinding): string {
  const label = finding.package
  if (finding.level === 'warning' || label === undefined) return describe(finding).join('\n')
  return [`<p><b>${code(label)}</b>${prose(finding.message.slice(label.length))}</p>`, ...cures(finding)].join('\n')
}

function packageRow(each: PackageResult, fails: boolean): string {
  const { previousVersion: from, version: to, status } = each
  const verdict = `${iconOf(each, fails && !each.valid)} ${status}`
  const cells = [code(labelOf(each)), from === '' ? '–' : code(from), to === '' ? '–' : code(to), verdict]
  return `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`
}

/** As many of the lines as fit, and a word on the rest. */
function within(bytes: number, lines: readonly string[], more: (count: number) => string): string[] {
  let size = 0
  const shown = lines.filter((line) => (size += Buffer.byteLength(line) + 1) <= bytes)
  return shown.length < lines.length ? [...shown, more(lines.length - shown.length)] : shown
}

function packagesBody(result: CheckResult, fails: boolean): string[] {
  const { packages, findings, valid, message } = result
  const failed = packages.filter((each) => !each.valid).length
  const heading = `${failed} of ${packages.length} ${packages.length === 1 ? 'package' : 'packages'} ${failed === 1 ? 'does' : 'do'} not pass`
  const head = `<tr>${['Package', 'From', 'To', 'Verdict'].map((title) => `<th align="left">${title}</th>`).join('')}</tr>`
  const rows = inReadingOrder(packages).map((each) => packageRow(each, fails))
  const details = findings.map(describeAmong)
  return [
    `<h3>${iconOf(result, fails)} ${valid && result.status === 'ok' ? 'The new versions move forward' : valid ? 'No new version' : heading}</h3>`,
    ...(valid ? [`<p>${prose(message)}</p>`] : []),
    ...(rows.length === 0
      ? []
      : [
          '<table>',
          head,
          ...within(TABLE_BYTES, rows, (count) => `<tr><td colspan="4">and ${count} more</td></tr>`),
          '</table>',
        ]),
    ...within(DETAILS_BYTES, details, (count) => `<p>The log has ${count} more.</p>`),
  ]
}

function versionBody(result: CheckResult, fails: boolean): string[] {
  return [
    headline(result, fails),
    ...(result.status === 'skipped' ? [] : versionTable(result)),
    ...(result.valid ? [`<p>${prose(result.message)}</p>`] : []),
    ...result.findings.flatMap(describe),
    ...(result.learnt === '' ? [] : [`<p><sub>${prose(result.learnt)}</sub></p>`]),
  ]
}

export function renderSummary(result: CheckResult, fails: boolean): string {
  const note = result.valid || fails ? '' : ` · the step succeeds because of ${code('warn-only')}`
  return [
    ...(isOfSeveral(result) ? packagesBody(result, fails) : versionBody(result, fails)),
    `<p><sub>Version Ratchet · status ${code(result.status)}${note}</sub></p>`,
  ].join('\n')
}
