// An audit as a picture for a terminal: 80 columns of ASCII, in which colour only repeats what the marks say.
import { addTo } from '../memory/memory.js'
import { kebabCase } from '../options/options.js'
import {
  isInSeries,
  type AuditedRelease,
  type AuditedSeries,
  type AuditedWarning,
  type AuditResult,
} from '../report/audit.js'
import { globMatcher } from '../rules/glob.js'
import { OF_THE_RELEASE } from '../rules/status.js'
import { listOf } from '../text/choices.js'
import { printable } from '../text/quote.js'
import { wrap, type Paint } from './terminal.js'

const WIDTH = 80
/** With more series than this, each has one row, and not one for each of its lines. */
const MOST_DETAILED = 3
const MOST_LINES = 8
const MOST_SERIES = 50
const MOST_REFUSALS = 15
/** Where several tags fall on one column, the last of these shows. */
const MARKS = ['+', 'o', 'b', '!', 'X'] as const

function fit(text: string, width: number): string {
  const plain = printable(text)
  return plain.length > width ? `${plain.slice(0, width - 3)}...` : plain.padEnd(width)
}

/** Names often differ only at their ends. */
function fitName(name: string, width: number): string {
  const plain = printable(name)
  return plain.length > width ? `...${plain.slice(3 - width)}` : plain.padEnd(width)
}

function alarmOf({ warnings }: AuditedRelease): AuditedWarning | undefined {
  return warnings.find(({ id }) => OF_THE_RELEASE.some((each) => each === id))
}

function markOf(release: AuditedRelease): number {
  const { valid, status, isPrerelease } = release
  return MARKS.indexOf(!valid ? 'X' : alarmOf(release) ? '!' : status === 'backport' ? 'b' : isPrerelease ? '+' : 'o')
}

/** The tags of `own`, at their places in the order of `count` tags. */
function timeline(
  own: readonly (readonly [AuditedRelease, number])[],
  count: number,
  width: number,
  paint: Paint,
): string {
  const step = Math.min(3, (width - 1) / Math.max(count - 1, 1))
  const columns: (number | undefined)[] = []
  for (const [release, place] of own) {
    const column = Math.round(place * step)
    columns[column] = Math.max(columns[column] ?? 0, markOf(release))
  }
  const start = columns.findIndex((mark) => mark !== undefined)
  const strip = Array.from(columns, (mark, column) => MARKS[mark ?? -1] ?? (column < start ? ' ' : '-')).join('')
  return strip.replace(/X+/g, (marks) => paint('red', marks))
}

function nameOf({ tagPrefix }: AuditedSeries): string {
  return tagPrefix === '' ? '(no prefix)' : tagPrefix
}

function period(releases: readonly AuditedRelease[]): string {
  return `${releases[0]?.date.slice(0, 10) ?? ''} to ${releases.at(-1)?.date.slice(0, 10) ?? ''}`
}

/** A row for each x.y line, or for each major where that would be too many; the oldest share the last row. */
function linesOf(own: readonly AuditedRelease[]): [string, [AuditedRelease, number][]][] {
  const group = (depth: number): Map<string, [AuditedRelease, number][]> => {
    const lines = new Map<string, [AuditedRelease, number][]>()
    own.forEach((release, place) => {
      const numbers = release.version.match(/\d+/g)?.slice(0, depth)
      const line = numbers ? `${numbers.join('.')}.x` : 'other'
      addTo(lines, line, [release, place])
    })
    return lines
  }
  const [minors, majors] = [group(2), group(1)]
  const lines = [...(minors.size > MOST_LINES * 2 && majors.size > 2 ? majors : minors)]
  const latest = lines.toSorted(([, a], [, b]) => (b.at(-1)?.[1] ?? 0) - (a.at(-1)?.[1] ?? 0))
  const shown = lines.length > MOST_LINES ? latest.slice(0, MOST_LINES - 1) : latest
  const older = latest.slice(shown.length).flatMap(([, releases]) => releases)
  shown.sort(([a], [b]) => Number(a === 'other') - Number(b === 'other') || b.localeCompare(a, 'en', { numeric: true }))
  return older.length > 0 ? [...shown, ['older', older]] : shown
}

function detailed(series: AuditedSeries, releases: readonly AuditedRelease[], paint: Paint): string[] {
  const own = releases.filter(({ tagPrefix }) => tagPrefix === series.tagPrefix)
  const latest = own.find(({ tag }) => tag === series.latest)?.version
  const title = `${fitName(nameOf(series), 24).trim()}: ${series.scheme}${latest ? `, latest ${fit(latest, 16).trim()}` : ''}, ${period(own)}`
  return [
    paint('bold', fit(title, WIDTH).trim()),
    ...linesOf(own).map(([line, tags]) => `  ${fit(line, 10)} ${timeline(tags, own.length, WIDTH - 13, paint)}`),
    '',
  ]
}

function overview(series: readonly AuditedSeries[], releases: readonly AuditedRelease[], paint: Paint): string[] {
  const places = releases.map((release, place) => [release, place] as const)
  const shown = series.toSorted((a, b) => Number(b.refusals > 0) - Number(a.refusals > 0)).slice(0, MOST_SERIES)
  const row = (name: string, scheme: string, latest: string, strip: string): string =>
    `${fitName(name, 28)} ${fit(scheme, 6)} ${fit(latest, 14)} ${strip}`
  const rows = shown.map((each) => {
    const own = places.filter(([{ tagPrefix }]) => tagPrefix === each.tagPrefix)
    return row(
      nameOf(each),
      each.scheme,
      own.find(([{ tag }]) => tag === each.latest)?.[0].version ?? '-',
      timeline(own, releases.length, WIDTH - 51, paint),
    )
  })
  const more =
    series.length > shown.length ? [`and ${series.length - shown.length} more series, which --json lists`] : []
  return [paint('bold', row('series', 'scheme', 'latest', period(releases))), ...rows, ...more, '']
}

function ignoredUnder({ ignoreTags = [] }: AuditResult['suggested']): (tag: string) => boolean {
  return globMatcher([ignoreTags].flat())
}

function refusals({ releases, suggested }: AuditResult, paint: Paint): string[] {
  const refused = releases.filter(({ valid }) => !valid)
  const shown = refused.filter(isInSeries).slice(-MOST_REFUSALS)
  const others = refused.filter((release) => !isInSeries(release))
  const earlier = refused.length - others.length - shown.length
  const width = Math.min(Math.max(...shown.map(({ tag }) => tag.length + 1)), 30)
  const isDoubtful = ({ isAnnotated, status }: AuditedRelease): boolean => !isAnnotated && status !== 'invalid-version'
  const isIgnored = ignoredUnder(suggested)
  const example = (others.findLast(({ tag }) => isIgnored(tag)) ?? others.at(-1))?.tag ?? ''
  const cure = isIgnored(example)
    ? 'The step below lists such tags in ignore-tags.'
    : suggested.scheme
      ? 'The step below reads the tags by its own scheme.'
      : 'Such tags pass once there are enough to show how the series counts.'
  const notes = [
    earlier > 0 &&
      `${earlier} earlier ${earlier === 1 ? 'refusal is' : 'refusals are'} not shown; --json has them all.`,
    others.length > 0 &&
      `${others.length === 1 ? '1 tag holds' : `${others.length} tags hold`} no version, such as ${fit(example, 40).trim()}. ${cure}`,
    shown.some(isDoubtful) &&
      "* A lightweight tag has only its commit's date. It may have been made in another order, so an old refusal may be only that.",
  ]
  if (refused.length === 0) return []
  return [
    paint('bold', 'Would have been refused'),
    ...shown.map((each) =>
      `  ${each.date.slice(0, 10)} ${fitName(each.tag + (isDoubtful(each) ? '*' : ''), width)} ${fit(each.shortReason, WIDTH - width - 14)}`.trimEnd(),
    ),
    ...notes.flatMap((note) => (note ? wrap(note, WIDTH - 2).map((line) => `  ${line}`) : [])),
    '',
  ]
}

function alarms({ releases }: AuditResult, paint: Paint): string[] {
  const warned = releases.filter((release) => release.valid && alarmOf(release))
  const shown = warned.slice(-MOST_REFUSALS)
  const width = Math.min(Math.max(...shown.map(({ tag }) => tag.length)), 30)
  const rows = shown.map((each) => {
    const { id = '', shortReason = '' } = alarmOf(each) ?? {}
    return `  ${each.date.slice(0, 10)} ${fitName(each.tag, width)} ${fit(`${id}: ${shortReason}`, WIDTH - width - 14)}`.trimEnd()
  })
  const earlier =
    warned.length > shown.length ? [`  and ${warned.length - shown.length} earlier, which --json lists`] : []
  return warned.length === 0 ? [] : [paint('bold', 'Would have passed with a warning'), ...rows, ...earlier, '']
}

/** A workflow runs what follows `${{`, also inside quotes. */
function asText(value: string): string {
  return printable(value).replaceAll('${{', () => "${{ '${{' }}")
}

function inYaml(value: string): string {
  return /^[a-z]+(?:(?:-|, )[a-z]+)*$/.test(value) ? value : `'${asText(value).replaceAll("'", "''")}'`
}

function step({ releases, suggested, next }: AuditResult, paint: Paint): string[] {
  const inputs = Object.entries(suggested).flatMap(([key, value]: [string, unknown]) => {
    const all = [value].flat().map(String)
    const items = key === 'failOn' || key === 'allow' ? [all.join(', ')] : all
    const name = `      ${kebabCase(key)}:`
    return items.length === 1
      ? [`${name} ${inYaml(items[0] ?? '')}`]
      : [`${name} |`, ...items.map((item) => `        ${asText(item)}`)]
  })
  const tags = (valid: boolean): string =>
    listOf(
      next
        .filter((each) => each.valid === valid)
        .slice(0, 3)
        .map(({ tag }) => fit(tag, 70).trim()),
      'and',
    )
  const isIgnored = ignoredUnder(suggested)
  const dropped = releases.findLast((each) => each.valid && isInSeries(each) && isIgnored(each.tag))
  const proof = [
    tags(true) && `Under it ${tags(true)} would pass next.`,
    tags(false) && `${tags(false)} would not: run a check on it to see why.`,
    dropped &&
      `It ignores ${fit(dropped.tag, 70).trim()}, as the releases went on below that. If it is a release, and they are backports made on its branch, set backports: allow instead.`,
  ].filter(Boolean)
  return [
    paint('bold', 'The step to paste, in a workflow that runs on tag pushes'),
    '  - uses: OWNER/version-ratchet@v1',
    ...(inputs.length > 0 ? ['    with:', ...inputs] : []),
    ...(proof.length > 0 ? ['', ...wrap(proof.join(' '), WIDTH)] : []),
  ]
}

export function pictureOf(result: AuditResult, paint: Paint): string[] {
  const { series, message } = result
  const releases = result.releases.filter(isInSeries)
  const timelines =
    series.length > MOST_DETAILED
      ? overview(series, releases, paint)
      : series.flatMap((each) => detailed(each, releases, paint))
  const legend =
    series.length > 0 ? ['In order of making:  o release  + prerelease  b backport  ! warned  X refused', ''] : []
  return [
    ...wrap(message, WIDTH),
    '',
    ...timelines,
    ...legend,
    ...refusals(result, paint),
    ...alarms(result, paint),
    ...step(result, paint),
  ]
}
