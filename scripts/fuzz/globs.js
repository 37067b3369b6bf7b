// Globs over tags, and lists of globs over paths and branches. An input is a name and then the globs, parted by spaces.
import { ok, strictEqual } from 'node:assert'
import { Halted } from '../../.build/src/rules/finding.js'
import { globMatcher } from '../../.build/src/rules/glob.js'
import { fileListMatcher, globListMatcher, plainPath } from '../../.build/src/rules/path-glob.js'
import { LONG } from './mutate.js'

/** Longer inputs are only timed, since the reference is quadratic. */
const LONGEST_COMPARED = 300

/** The reference: after each token of the glob, all the places in the items that it can have reached. */
function matchesSlowly(tokens, items, star, fits) {
  let reached = [true, ...items.map(() => false)]
  for (const token of tokens) {
    const first = reached.indexOf(true)
    reached = reached.map((_, at, before) =>
      token === star ? first >= 0 && at >= first : at > 0 && before[at - 1] && fits(token, items[at - 1]),
    )
  }
  return reached.at(-1)
}

function matchesName(glob, name) {
  return matchesSlowly([...glob], [...name], '*', (token, character) => token === '?' || token === character)
}

/** A `**` at the end needs something in the folder. One that starts a step, or ends the last, crosses slashes too. */
function matchesPath(glob, path) {
  if (/[^/*]\*\*$/.test(glob)) return ['', '/**'].some((end) => matchesPath(glob.slice(0, -1) + end, path))
  const steps = glob.replace(/(?<=^|\/)\*\*$/, '**/*').split('/')
  const tokens = steps.flatMap((step) => (/^\*\*[^*]/.test(step) ? ['**', step.slice(1)] : step))
  return matchesSlowly(tokens, path.split('/'), '**', matchesName)
}

/** As git has them: with no empty step, no `.` and no `..`. */
function isPlain(path) {
  return path.isWellFormed() && path.split('/').every((step) => !/^\.{0,2}$/.test(step))
}

const tagTarget = {
  name: 'tag globs',
  group: 'globs',
  seeds: ['nightly-7 nightly-* v1', 'v1.2-pre-rc3 v?.*-*rc*', 'aaaaaaab *a*a*b', 'ui/😀1 *?1 ui/??'],
  lengths: LONG,
  run(text) {
    const [name, ...globs] = text.split(' ')
    const isMatch = globMatcher(globs)(name)
    if (text.length > LONGEST_COMPARED || !text.isWellFormed()) return
    strictEqual(
      isMatch,
      globs.some((glob) => matchesName(glob, name)),
      'the reference answers otherwise',
    )
    for (const glob of globs)
      ok(globMatcher([glob])(glob.replaceAll('*', 'any/').replaceAll('?', 'c')), 'a glob misses what it spells')
  },
}

const PATH_SEEDS = [
  'src/a/b.test.js src/** !**/*.test.js src/?/*',
  'release/1.x main release/* !release/0.*',
  'charts/old ./charts/*/ !charts/old',
  'packages/.a/b/c packages/**/b/**/c',
  'lib/a1.ts {src,lib}/[a-c]{1..3}.ts !\\*',
  '../shared/a ../shared !docs',
]

const listTarget = {
  name: 'path and branch globs',
  group: 'globs',
  seeds: PATH_SEEDS,
  lengths: [2000, 16_000],
  refusal: Halted,
  run(text) {
    const [path, ...globs] = text.split(' ')
    const isMatch = globListMatcher(globs)(path)
    if (text.length > LONGEST_COMPARED || !isPlain(path)) return
    const bodyOf = (glob) => plainPath(glob.replace(/^!/, ''))
    // The start keeps a second `!` from being read as an exclusion.
    const matchesAlone = (glob) => globListMatcher([`./${bodyOf(glob)}`])(path)
    const last = globs.findLast(matchesAlone)
    const expected = last === undefined ? globs.every((glob) => glob.startsWith('!')) : !last.startsWith('!')
    strictEqual(isMatch, expected, 'the last glob that matches does not decide')
    for (const glob of globs.filter((each) => isPlain(bodyOf(each)) && !/[[{\\]/.test(each)))
      strictEqual(matchesAlone(glob), matchesPath(bodyOf(glob), path), 'the reference answers otherwise')
  },
}

const fileTarget = {
  ...listTarget,
  name: 'file globs',
  run(text) {
    const [path, ...globs] = text.split(' ')
    fileListMatcher(globs)(path)
    if (text.length > LONGEST_COMPARED || !isPlain(path)) return
    for (const glob of globs.filter((each) => !each.startsWith('!') && globListMatcher([each])(path))) {
      const matches = fileListMatcher([glob])
      ok(matches(path), 'a file that matches is not listed')
      // `src/*` stops at a slash, and an escape or a brace may take in what is added to it.
      if (!/\*$|[{\\]/.test(glob)) ok(matches(`${path}/a/b`), 'a folder does not stand for all that is in it')
    }
  },
}

export const GLOB_TARGETS = [tagTarget, listTarget, fileTarget]
