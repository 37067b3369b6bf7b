// The job summary. It is HTML with no blank line in it, so that GitHub reads none of the text in it as Markdown.
import type { CheckResult, WordedFinding } from '../report/result.js'
import type { Status } from '../rules/status.js'

const HEADLINES: Readonly<Record<Status, string>> = {
  ok: 'moves forward',
  'first-release': 'is the first release',
  backport: 'is a backport',
  unchanged: 'is unchanged',
  skipped: 'was not checked',
  'invalid-version': 'is not a valid version',
  mismatch: 'is not the same everywhere',
  'not-bumped': 'was not bumped',
  duplicate: 'is already released',
  regression: 'goes backwards',
  'prerelease-refused': 'is a prerelease that the policy refuses',
  'bump-refused': 'is a step that is not allowed',
  gap: 'skips numbers',
  'out-of-range': 'is outside the constraint',
  error: 'could not be checked',
}

function escape(text: string): string {
  return text.replace(/[&<>"'`[\]|\\*]/g, (character) => `&#${character.charCodeAt(0)};`)
}

function code(text: string): string {
  return `<code>${escape(text)}</code>`
}

/** What a message quotes becomes code, where GitHub makes no link and no mention of it. */
function prose(text: string, betweenSentences = ' '): string {
  return text
    .split(/"((?:\\"|[^"])+)"/)
    .map((part, index) => (index % 2 === 0 ? escape(part).replace(/(?<=\.) (?=[A-Z])/g, betweenSentences) : code(part)))
    .join('')
}

function headline({ status, version, tag, valid }: CheckResult, fails: boolean): string {
  const icon = fails ? '❌' : !valid ? '⚠️' : status === 'skipped' || status === 'unchanged' ? '➖' : '✅'
  // A bad version may stand in a file beside a good tag, so the heading names neither.
  if (status === 'invalid-version') return `<h3>${icon} Not a valid version</h3>`
  const name = version || tag.slice(0, 100)
  return `<h3>${icon} ${name === '' ? 'The version' : code(name)} ${HEADLINES[status]}</h3>`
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

function describe({ level, message, cure, command }: WordedFinding): string[] {
  if (level === 'warning') return [`<blockquote>⚠️ ${prose(message)} ${prose(cure)}</blockquote>`]
  return [
    `<p>${prose(message)}</p>`,
    `<p><b>What to do</b></p><ul><li>${prose(cure, '</li><li>')}</li></ul>`,
    ...(command === undefined ? [] : [`<pre>${code(command)}</pre>`]),
  ]
}

export function renderSummary(result: CheckResult, fails: boolean): string {
  const note = result.valid || fails ? '' : ` · the step succeeds because of ${code('warn-only')}`
  return [
    headline(result, fails),
    ...(result.status === 'skipped' ? [] : versionTable(result)),
    ...(result.valid ? [`<p>${prose(result.message)}</p>`] : []),
    ...result.findings.flatMap(describe),
    ...(result.learnt === '' ? [] : [`<p><sub>${prose(result.learnt)}</sub></p>`]),
    `<p><sub>Version Ratchet · status ${code(result.status)}${note}</sub></p>`,
  ].join('\n')
}
