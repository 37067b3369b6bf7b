"use strict";
exports.id = 550;
exports.ids = [550];
exports.modules = {

/***/ 9550:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  learn: () => (/* binding */ learn)
});

// EXTERNAL MODULE: ./.build/src/conventions/evidence.js
var conventions_evidence = __webpack_require__(1419);
// EXTERNAL MODULE: ./.build/src/conventions/given.js
var conventions_given = __webpack_require__(8713);
// EXTERNAL MODULE: ./.build/src/rules/series.js
var rules_series = __webpack_require__(4266);
// EXTERNAL MODULE: ./.build/src/version/compare.js
var compare = __webpack_require__(9211);
// EXTERNAL MODULE: ./.build/src/rules/prefix.js
var rules_prefix = __webpack_require__(2959);
;// CONCATENATED MODULE: ./.build/src/conventions/choice.js
const BARE = { prefix: '', basis: 'bare' };
function chosen({ prefix }, basis) {
    return { prefix, basis };
}
function newSeries(prefix, others) {
    const finding = { id: 'unused-prefix', why: 'new-prefix', prefix, others: others.map((each) => each.prefix) };
    return { prefix, basis: 'new', finding };
}

// EXTERNAL MODULE: ./.build/src/rules/policy.js
var policy = __webpack_require__(9561);
// EXTERNAL MODULE: ./.build/src/rules/survey.js
var survey = __webpack_require__(7933);
// EXTERNAL MODULE: ./.build/src/conventions/rule.js
var rule = __webpack_require__(3104);
// EXTERNAL MODULE: ./.build/src/manifest/formats.js
var formats = __webpack_require__(2737);
// EXTERNAL MODULE: ./.build/src/memory/memory.js
var memory = __webpack_require__(2840);
// EXTERNAL MODULE: ./.build/src/version/parse.js + 2 modules
var parse = __webpack_require__(104);
// EXTERNAL MODULE: ./.build/src/conventions/natural.js
var natural = __webpack_require__(793);
// EXTERNAL MODULE: ./.build/src/conventions/released.js
var released = __webpack_require__(3041);
;// CONCATENATED MODULE: ./.build/src/conventions/succession.js










const RELEASES_IN_USE = 3;
const ZERO = (0,parse/* parseVersion */.ot)('0.0', { scheme: 'loose' });
const ownNames = (0,rule/* inferred */.c4)(({ ownPackage, repositoryName }) => [
    ...[...ownPackage().names, repositoryName()].map(rules_prefix/* subjectIn */.iw).filter(Boolean),
    '',
]);
function bearsOwnName({ prefix }, evidence) {
    return prefix !== '' && ownNames(evidence).includes((0,rules_prefix/* subjectIn */.iw)(prefix));
}
function holdsPackage({ ownPackage, declaresWorkspace }) {
    const { isPublished, versionFile, directory } = ownPackage();
    return isPublished && (versionFile !== undefined || !declaresWorkspace(directory));
}
function isDeclaredElsewhere(series, isOwnKnown, evidence) {
    const own = evidence.ownPackage();
    const sibling = (0,rules_prefix/* subjectIn */.iw)(series.prefix) !== '' && evidence.packageNamed(series.prefix, { except: own.directory });
    if (!sibling)
        return false;
    const isOfOneKind = own.manifest === undefined || (0,formats/* ecosystemOf */.Mg)(own.manifest) === (0,formats/* ecosystemOf */.Mg)(sibling.manifest ?? '');
    return !isOfOneKind || (isOwnKnown && !bearsOwnName(series, evidence));
}
function lowestOf({ releases, highest }) {
    const { below, same, above } = (0,survey/* survey */.Fr)(releases, ZERO);
    return below ?? same ?? above ?? highest;
}
const thirdOf = (0,memory/* derived */.un)(({ releases }) => (0,survey/* highestReleases */.dk)(releases, RELEASES_IN_USE)[RELEASES_IN_USE - 1]);
function isTaggedAlong(twin, version, { leftOut: [own], areOnOneCommit }) {
    return own !== undefined && (0,compare/* compareCores */.Ou)(twin.version, version) === 0 && areOnOneCommit(own, twin.tag);
}
function continues(other, { highest: { version: last } }) {
    const { above } = (0,survey/* survey */.Fr)(other.releases, last);
    return above !== undefined && (0,policy/* isNextInSequence */.IK)(above.version, last);
}
function isOwn(series, evidence) {
    return (0,released/* wasReleasedUnder */.Dh)(series, evidence.ownPackage().versionFile, evidence);
}
function carriesOnBesideTools({ other, current, evidence }) {
    return evidence.ownPackage().versionFile !== undefined && continues(other, current) && !isOwn(current, evidence);
}
function ranSideBySide({ other, current, top, evidence: { precedes } }) {
    const { same, below } = (0,survey/* survey */.Fr)(other.releases, top.version);
    const last = same ?? below;
    return !!last && precedes(lowestOf(other), thirdOf(current)) === true && precedes(last, lowestOf(current)) === false;
}
function hasThreeAbove({ other, top }) {
    const third = thirdOf(other);
    return third !== undefined && (0,compare/* compare */.UD)(third.version, top.version) > 0;
}
function hasOnlyRevisions({ releases }) {
    return ((0,survey/* highestReleases */.dk)(releases, RELEASES_IN_USE).filter(({ version }) => (0,natural/* revisionOf */.DT)(version)).length === RELEASES_IN_USE);
}
function isFarOff({ above, top, isNamed, evidence }) {
    return !isNamed && (0,policy/* isFarAbove */.F9)(above.version, top.version) && !(0,policy/* isFarAbove */.F9)(evidence.version, top.version);
}
function signOfUse({ other, isNamed, evidence }) {
    return thirdOf(other) ?? (isNamed && isOwn(other, evidence) ? other.highest : undefined);
}
function succession_rule(id, relation, applies) {
    return { id, choose: (pair) => applies(pair) && { relation } };
}
const HIGHER_SERIES_RULES = [
    succession_rule('other-scheme', 'separate', (pair) => hasOnlyRevisions(pair.other) && !(0,natural/* revisionOf */.DT)(pair.top.version)),
    succession_rule('far-above-with-manifest', 'unclear', (pair) => isFarOff(pair) && isOwn(pair.other, pair.evidence)),
    succession_rule('far-above', 'separate', (pair) => isFarOff(pair)),
    succession_rule('tagged-along', 'separate', ({ above, evidence }) => isTaggedAlong(above, evidence.version, evidence)),
    succession_rule('order-unseen', 'unclear', ({ above, top, evidence }) => evidence.precedes(above, top) === undefined),
    succession_rule('outlived-a-straggler', 'unclear', ({ isNamed, above, top, other, current, evidence: { precedes } }) => isNamed && precedes(above, top) && precedes(top, thirdOf(other)) && !precedes(above, thirdOf(current))),
    succession_rule('already-ahead', 'separate', ({ above, top, evidence }) => evidence.precedes(above, top)),
    succession_rule('own-name', 'took-over', (pair) => pair.isNamed && (!ranSideBySide(pair) || hasThreeAbove(pair))),
    succession_rule('side-by-side', 'separate', (pair) => !pair.isNamed && ranSideBySide(pair) && !carriesOnBesideTools(pair)),
    succession_rule('too-early-to-tell', 'unclear', (pair) => !hasThreeAbove(pair) || ranSideBySide(pair)),
    succession_rule('manifest-stayed', 'separate', ({ other, above, top, evidence }) => {
        const held = holdsPackage(evidence) && evidence.versionAt(evidence.ownPackage().versionFile, other.highest);
        return held && (0,compare/* compareCores */.Ou)(held, top.version) >= 0 && (0,compare/* compareCores */.Ou)(held, above.version) < 0;
    }),
    succession_rule('three-releases-since', 'took-over', () => true),
];
const LOWER_SERIES_RULES = [
    succession_rule('version-not-its-own', 'separate', ({ other, top, evidence: { version } }) => (0,compare/* compareCores */.Ou)(version, top.version) >= 0 || (0,policy/* isFarAbove */.F9)(version, other.highest.version)),
    succession_rule('superseded', 'separate', (pair) => {
        const { same, below } = (0,survey/* survey */.Fr)(pair.current.releases, pair.evidence.version);
        return !signOfUse(pair) || pair.evidence.precedes(pair.other.highest, same ?? below);
    }),
    succession_rule('started-again', 'took-over', (pair) => pair.isNamed && hasLeftCurrent(pair)),
    succession_rule('may-have-started-again', 'unclear', hasLeftCurrent),
    succession_rule('lower', 'separate', () => true),
];
function hasLeftCurrent(pair) {
    const { top, isNamed, evidence } = pair;
    const { precedes, commitContains } = evidence;
    const sign = signOfUse(pair);
    if (!sign)
        return false;
    const isOffTheRoad = () => commitContains(top) === false && commitContains(sign) === true && precedes(sign, top) === false;
    return ((isNamed && precedes(top, sign) === true) || isOffTheRoad()) && !ranSideBySide(pair);
}
function pairOf(other, current, evidence) {
    return { evidence, current, top: current.highest, other, isNamed: bearsOwnName(other, evidence) };
}
function successionOf(other, current, evidence) {
    const pair = pairOf(other, current, evidence);
    const { above } = (0,survey/* survey */.Fr)(other.releases, pair.top.version);
    return above ? (0,rule/* firstOf */.Ku)(HIGHER_SERIES_RULES, { ...pair, above }) : (0,rule/* firstOf */.Ku)(LOWER_SERIES_RULES, pair);
}
function relationOf(other, current, evidence) {
    const { relation } = successionOf(other, current, evidence);
    if (relation === 'separate')
        return relation;
    const isOthers = isDeclaredElsewhere(other, bearsOwnName(current, evidence) || holdsPackage(evidence), evidence);
    return isOthers && !carriesOnBesideTools(pairOf(other, current, evidence)) ? 'separate' : relation;
}

;// CONCATENATED MODULE: ./.build/src/conventions/in-use.js






const MOST_WEIGHED = 10;
const allSeries = (0,rule/* inferred */.c4)(({ series, catalog }) => series(catalog.prefixes.all));
function bestNamed(among, evidence) {
    return ownNames(evidence).flatMap((name) => among.filter(({ prefix }) => (0,rules_prefix/* subjectIn */.iw)(prefix) === name))[0];
}
function possibleSuccessors(current, others, evidence) {
    const [isBare, top] = [current.prefix === '', current.highest.version];
    const higher = others.filter(({ highest }) => (0,compare/* compare */.UD)(highest.version, top) > 0);
    const named = (isBare ? others : higher).filter((other) => bearsOwnName(other, evidence));
    const mayHoldVersion = ({ highest: { version } }) => isBare && (0,compare/* compareCores */.Ou)(version, evidence.version) >= 0 && (0,compare/* compareCores */.Ou)(version, top) < 0;
    return [...new Set([...named, ...higher, ...others.filter(mayHoldVersion)])].slice(0, MOST_WEIGHED);
}
function holdersOfJump({ highest }, others, evidence) {
    const { version, isFromFile, leftOut } = evidence;
    const isJump = (0,compare/* compareCores */.Ou)(version, highest.version) > 0 && !(0,policy/* isNextInSequence */.IK)(version, highest.version);
    if (!isJump || isFromFile || leftOut.length > 0 || holdsPackage(evidence))
        return [];
    return others.filter(({ releases }) => (0,survey/* survey */.Fr)(releases, version).same);
}
function follow(current, others, evidence) {
    const found = { 'took-over': [], unclear: [], separate: [] };
    for (const other of possibleSuccessors(current, others, evidence))
        found[relationOf(other, current, evidence)].push(other);
    const { 'took-over': successors, unclear } = found;
    const beginsNext = (other) => (0,compare/* compare */.UD)(lowestOf(other).version, current.highest.version) > 0 && continues(other, current);
    const all = [...successors, ...unclear];
    const [sole, second] = all.length === 1 ? all : all.filter(beginsNext);
    const next = bestNamed(successors, evidence) ?? successors.find((other) => other === sole && !second);
    const rest = others.filter((other) => other !== next);
    if (next)
        return { ...follow(next, rest, evidence), hasTakenOver: true };
    const isSettled = bearsOwnName(current, evidence);
    const contenders = [...successors, ...unclear.filter((other) => !isSettled || bearsOwnName(other, evidence))];
    if (contenders.length === 0)
        return { series: current, others, contenders: holdersOfJump(current, others, evidence) };
    const isLeft = successors.length > 0 || (evidence.ownPackage().isPrivate && contenders.some(beginsNext));
    return { contenders: evidence.series([...contenders, ...(isLeft ? [] : [current])].map(({ prefix }) => prefix)) };
}
function amongNameless(all, evidence) {
    const left = all.filter((series) => !isDeclaredElsewhere(series, holdsPackage(evidence), evidence));
    const [highest, ...lower] = left;
    if (!highest || left.length < all.length || lower.length > MOST_WEIGHED)
        return { contenders: left };
    const isReplaced = (series) => successionOf(highest, series, evidence).relation === 'took-over' &&
        evidence.precedes(series.highest, lowestOf(highest)) === true;
    return lower.every(isReplaced)
        ? { series: highest, hasTakenOver: lower.length > 0, contenders: [] }
        : { contenders: left };
}
const inUse = (0,rule/* inferred */.c4)((evidence) => {
    const all = allSeries(evidence);
    const start = all.find(({ prefix }) => prefix === '') ?? bestNamed(all, evidence);
    const others = all.filter((series) => series !== start);
    return start ? follow(start, others, evidence) : amongNameless(all, evidence);
});

;// CONCATENATED MODULE: ./.build/src/conventions/main-prefix.js








function finishes(finals, candidates) {
    const { version } = finals.highest;
    const { same, below } = (0,survey/* survey */.Fr)(candidates.releases, version);
    const isOfOneName = (0,rules_prefix/* subjectIn */.iw)(finals.prefix) === (0,rules_prefix/* subjectIn */.iw)(candidates.prefix);
    return isOfOneName && !same && below !== undefined && (0,compare/* compareCores */.Ou)(below.version, version) === 0;
}
function undecided(contenders, { version }) {
    const prefixed = contenders.filter(({ prefix }) => prefix !== '');
    const inTheWay = prefixed.find(({ highest }) => (0,compare/* compareCores */.Ou)(highest.version, version) >= 0);
    const isFollowed = ({ highest }) => Number((0,policy/* isNextInSequence */.IK)(version, highest.version));
    const others = prefixed.toSorted((a, b) => isFollowed(b) - isFollowed(a)).map(({ prefix }) => prefix);
    const finding = inTheWay
        ? { id: 'error', why: 'which-series', version, tag: inTheWay.highest.tag, others }
        : { id: 'unused-prefix', why: 'undecided', prefix: '', others };
    return { prefix: '', basis: 'undecided', finding };
}
function basisOf(series, evidence) {
    if (inUse(evidence).hasTakenOver)
        return 'took-over';
    return series.prefix === '' ? 'bare' : bearsOwnName(series, evidence) ? 'name' : 'only';
}
function inUseBy(id, basis) {
    return {
        id,
        choose(evidence) {
            const { series } = inUse(evidence);
            return series && basisOf(series, evidence) === basis && chosen(series, basis);
        },
    };
}
const MAIN_PACKAGE_RULES = [
    {
        id: 'bare-on-top',
        choose(evidence) {
            const all = allSeries(evidence);
            if (all.every(({ prefix }) => prefix === ''))
                return BARE;
            const top = all.find(({ prefix }) => prefix === '')?.highest.version;
            const isOnTop = top && all.every(({ highest }) => (0,compare/* compare */.UD)(highest.version, top) <= 0);
            return isOnTop && (0,compare/* compareCores */.Ou)(evidence.version, top) >= 0 && BARE;
        },
    },
    {
        id: 'previous-version',
        choose: (evidence) => !evidence.hasTags && chosen(allSeries(evidence)[0] ?? BARE, 'only'),
    },
    {
        id: 'next-bare-tag',
        choose(evidence) {
            const { version, leftOut, series } = evidence;
            const [bare] = leftOut.length > 0 ? series(['']) : [];
            const top = bare?.highest.version;
            if (!top || (0,compare/* compareCores */.Ou)(version, top) < 0 || !(0,policy/* isNextInSequence */.IK)(version, top))
                return undefined;
            const named = allSeries(evidence).filter((other) => (0,compare/* compare */.UD)(other.highest.version, top) > 0 && bearsOwnName(other, evidence));
            return !named.slice(0, MOST_WEIGHED).some((other) => relationOf(other, bare, evidence) === 'took-over') && BARE;
        },
    },
    {
        id: 'manifest-version',
        choose(evidence) {
            const series = inUse(evidence)
                .contenders.slice(0, MOST_WEIGHED)
                .find((each) => (0,released/* wasReleasedUnder */.Dh)(each, evidence.ownPackage().versionFile, evidence));
            return series && chosen(series, 'manifest');
        },
    },
    {
        id: 'undecided',
        choose(evidence) {
            const { contenders } = inUse(evidence);
            return contenders.length > 0 && undecided(contenders, evidence);
        },
    },
    {
        id: 'voted-release',
        choose(evidence) {
            const { series, others = [] } = inUse(evidence);
            const isBelow = ({ highest }) => (0,compare/* compare */.UD)(highest.version, evidence.version) < 0;
            if (!series || evidence.version.isPrerelease || !isBelow(series))
                return undefined;
            const finals = others.find((other) => finishes(other, series) && isBelow(other));
            return finals && chosen(finals, basisOf(series, evidence));
        },
    },
    inUseBy('took-over', 'took-over'),
    inUseBy('bare-in-use', 'bare'),
    inUseBy('own-name', 'name'),
    inUseBy('only-series', 'only'),
    {
        id: 'first-of-its-own',
        choose: (evidence) => newSeries('', allSeries(evidence)),
    },
];

// EXTERNAL MODULE: ./.build/src/rules/catalog.js + 1 modules
var catalog = __webpack_require__(4428);
;// CONCATENATED MODULE: ./.build/src/conventions/numbered-prefix.js







const MOST_PREFIXES = 100;
const naturalReading = (0,rule/* inferred */.c4)(({ text, leftOut }) => {
    const written = [text, ...leftOut].find(catalog/* shownPrefixOf */.Rj) ?? text;
    const prefix = (0,catalog/* shownPrefixOf */.Rj)(written);
    const version = (0,rules_series/* readNaturally */.l_)((0,rules_series/* afterPrefix */.lY)(written, prefix));
    return version && (0,natural/* isNaturalRelease */.XA)(version) && (0,rules_series/* canStartTag */.dA)(prefix) ? { prefix, version } : undefined;
});
function isNumbered(prefix, version, evidence) {
    const { catalog, setScheme } = evidence;
    if (!catalog.numberedPrefixes.has(prefix))
        return false;
    const group = catalog.shown(prefix);
    return setScheme === 'natural'
        ? (0,natural/* hasNaturalRelease */.Fe)(group, evidence)
        : (0,natural/* numberHabit */.Ox)(group, version, evidence) !== undefined;
}
const NUMBERED_RULES = [
    {
        id: 'numbered-series',
        choose(evidence) {
            const written = naturalReading(evidence);
            if (!written || !isNumbered(written.prefix, written.version, evidence))
                return undefined;
            const mayBeOthers = written.prefix === '' && (0,natural/* isXyz */.gx)(written.version) && allSeries(evidence).length > 0;
            return !mayBeOthers && chosen(written, written.prefix === '' ? 'bare' : 'written');
        },
    },
    {
        id: 'only-numbered-series',
        choose(evidence) {
            const { prefix, version } = naturalReading(evidence) ?? {};
            if (prefix !== '' || !version || (0,natural/* isDotted */.n$)(version) || evidence.series(['']).length > 0)
                return undefined;
            const prefixes = [...evidence.catalog.numberedPrefixes].slice(0, MOST_PREFIXES);
            const all = prefixes.filter((each) => isNumbered(each, version, evidence)).map((each) => ({ prefix: each }));
            const isAlone = all.length === 1 && allSeries(evidence).length === 0;
            const [series, second] = isAlone ? all : all.filter((each) => bearsOwnName(each, evidence));
            return series && !second && chosen(series, isAlone ? 'only' : 'name');
        },
    },
    {
        id: 'first-number',
        choose(evidence) {
            const written = naturalReading(evidence);
            if (evidence.setScheme !== 'natural' || !written || (0,natural/* isDotted */.n$)(written.version))
                return undefined;
            const others = [...evidence.catalog.numberedPrefixes].slice(0, MOST_PREFIXES);
            const isFirst = allSeries(evidence).length === 0 && !others.some((each) => isNumbered(each, written.version, evidence));
            return isFirst && chosen(written, 'new');
        },
    },
];

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./.build/src/conventions/package-prefix.js










const ENDINGS = { npm: '@', deno: '@', helm: '-' };
const MOST_NAMESAKES = 3;
const LONGEST_SHORTENED = 256;
function shortenings(name) {
    const words = name.length > LONGEST_SHORTENED ? [] : (0,rules_prefix/* wordsOf */.Z9)(name);
    return words.slice(1).flatMap((_, at) => [words.slice(at + 1).join('-'), words.slice(0, at + 1).join('-')]);
}
function kindsOf({ name, manifest = '' }) {
    const ecosystem = (0,formats/* ecosystemOf */.Mg)(manifest);
    const kinds = ecosystem === 'helm' ? ['helm', 'chart', 'helm-chart'] : ecosystem ? [ecosystem] : [];
    return kinds.flatMap((kind) => [`${(0,rules_prefix/* nameIn */.ZC)(name)}-${kind}`, `${kind}-${(0,rules_prefix/* nameIn */.ZC)(name)}`, kind]);
}
function isAnothers({ prefix }, { member, packageIn }) {
    const name = (0,rules_prefix/* nameIn */.ZC)(prefix);
    if (!member || name === '' || name === (0,rules_prefix/* nameIn */.ZC)(member.name))
        return false;
    return member.siblings
        .filter((folder) => folder !== member.directory && `-${name}`.endsWith(`-${(0,rules_prefix/* nameIn */.ZC)(external_node_path_.posix.basename(folder))}`))
        .slice(0, MOST_NAMESAKES)
        .map(packageIn)
        .some((other) => other.isPublished && (0,rules_prefix/* nameIn */.ZC)(other.name) === name);
}
const namedSeries = (0,rule/* inferred */.c4)((evidence) => {
    const { catalog, series, ownPackage } = evidence;
    const spelling = (name) => catalog.prefixes.naming(name).filter((prefix) => (0,rules_prefix/* nameIn */.ZC)(prefix) === name);
    const [first] = ownPackage().names.flatMap((name) => series(spelling((0,rules_prefix/* nameIn */.ZC)(name))));
    return first && !isAnothers(first, evidence) ? first : undefined;
});
function sharedSeries(evidence) {
    const [own, named, repository] = [evidence.ownPackage(), namedSeries(evidence), (0,rules_prefix/* subjectIn */.iw)(evidence.repositoryName())];
    const alike = [...own.names.map(rules_prefix/* subjectIn */.iw), ...own.names.flatMap(shortenings), ...kindsOf(own), repository, ''];
    return evidence.series(alike.flatMap((name) => evidence.catalog.prefixes.naming(name))).find((series) => {
        if (named && (0,compare/* compareCores */.Ou)(series.highest.version, named.highest.version) <= 0)
            return false;
        if (!(0,released/* wasReleasedUnder */.Dh)(series, own.versionFile, evidence))
            return false;
        const mayBeChance = (0,rules_prefix/* subjectIn */.iw)(series.prefix) !== repository && isAnothers(series, evidence);
        return !mayBeChance || (0,released/* tookPartIn */.sZ)((0,released/* releaseBeforeHighest */.ji)(series), own.versionFile, evidence);
    });
}
const models = new WeakMap();
function modelAmong({ siblings }, { catalog, series }) {
    return (0,memory/* remember */.kY)(models, siblings, () => {
        const folders = new Set(siblings.map((folder) => (0,rules_prefix/* wordsOf */.Z9)(external_node_path_.posix.basename(folder)).at(-1)));
        const all = series(catalog.prefixes.all.filter((prefix) => (0,rules_prefix/* subjectIn */.iw)(prefix) !== '' && /[/@_-]$/.test(prefix)));
        return all.find(({ prefix }) => folders.has((0,rules_prefix/* wordsOf */.Z9)(prefix).at(-1))) ?? all[0];
    });
}
function untagged(prefix, firstV) {
    return { prefix, basis: 'new', firstV };
}
function speltLike(model, { name, directory, siblings }) {
    const [stem, ending] = [model.prefix.slice(0, -1), model.prefix.slice(-1)];
    const isByFolder = stem.includes('/') && siblings.includes(stem);
    const isScoped = ending === '@' || stem.includes('/');
    const spelt = isByFolder ? directory : isScoped ? name : name.slice(name.lastIndexOf('/') + 1);
    return untagged(spelt + ending, (0,rules_series/* vOf */.eW)(model.highest.tag, model.prefix));
}
const FOLDER_RULES = [
    {
        id: 'released-together',
        choose(evidence) {
            const series = sharedSeries(evidence);
            return series && chosen(series, 'manifest');
        },
    },
    {
        id: 'package-name',
        choose(evidence) {
            const series = namedSeries(evidence);
            return series && chosen(series, 'name');
        },
    },
    {
        id: 'sat-out',
        choose(evidence) {
            const { member, version, series, versionAt } = evidence;
            const [bare] = member ? series(['']) : [];
            const last = bare && versionAt(member?.versionFile, bare.highest);
            if (!last || (0,compare/* compareCores */.Ou)(version, last) > 0)
                return undefined;
            const tookPart = (0,released/* tookPartIn */.sZ)((0,survey/* survey */.Fr)(bare.releases, last).same, member?.versionFile, evidence);
            return tookPart && { prefix: '', basis: 'manifest', last };
        },
    },
    {
        id: 'like-siblings',
        choose(evidence) {
            const { member } = evidence;
            const model = member?.isMain === false && modelAmong(member, evidence);
            return model && speltLike(model, member);
        },
    },
    {
        id: 'joins-bare-tags',
        choose({ member, text, version, series }) {
            const [bare] = member?.isMain === false && (member.rootVersion ?? text) === text ? series(['']) : [];
            return bare && (0,compare/* compareCores */.Ou)(version, bare.highest.version) > 0 && untagged('', (0,rules_series/* vOf */.eW)(bare.highest.tag, ''));
        },
    },
    {
        id: 'like-its-ecosystem',
        choose({ member }) {
            const ending = ENDINGS[(0,formats/* ecosystemOf */.Mg)(member?.manifest ?? '') ?? ''];
            return member?.isMain === false && untagged(member.name + (ending ?? '-'), ending ? '' : 'v');
        },
    },
];

;// CONCATENATED MODULE: ./.build/src/conventions/written-prefix.js








const PREFIXES_OF_A_MONOREPO = 3;
const MOST_OTHERS = 10;
const writtenOf = (0,rule/* inferred */.c4)(({ text, leftOut }) => {
    const written = [text, ...leftOut].find(rules_prefix/* prefixIn */.Is) ?? text;
    return { written, prefix: (0,catalog/* shownPrefixOf */.Rj)(written) };
});
const isKnown = (0,rule/* inferred */.c4)((evidence) => {
    const { prefix } = writtenOf(evidence);
    return prefix !== '' && evidence.catalog.shown(prefix).hasRelease(evidence.leftOut);
});
function refused(evidence, usual, fault) {
    const finding = { id: 'invalid-version', why: 'prefix', ...writtenOf(evidence), usual, fault };
    return { prefix: usual?.prefix ?? '', basis: fault === 'given-up' ? 'took-over' : 'only', finding };
}
function hasOneRelease({ releases, highest: { twins } }) {
    return (0,survey/* highestReleases */.dk)(releases, twins.length + 2).length === twins.length + 1;
}
function hasMovedTo(other, own, evidence) {
    const { version, commitContains } = evidence;
    const last = own.highest.version;
    const { same, above, below } = (0,survey/* survey */.Fr)(other.releases, last);
    if (!version || !above || (0,compare/* compare */.UD)(version, other.highest.version) > 0)
        return false;
    const ranBeside = below && !hasOneRelease(own) && (0,compare/* compare */.UD)(below.version, lowestOf(own).version) >= 0;
    if (ranBeside || !(0,policy/* isNextInSequence */.IK)((same ?? above).version, last))
        return false;
    const twin = (0,survey/* survey */.Fr)(other.releases, version).same;
    return !(twin && isTaggedAlong(twin, version, evidence)) && commitContains(above) === true;
}
const KNOWN_PREFIX_RULES = [
    {
        id: 'former-prefix',
        choose(evidence) {
            const { prefix } = writtenOf(evidence);
            if (!isKnown(evidence))
                return undefined;
            const alike = evidence.catalog.prefixes.naming((0,rules_prefix/* subjectIn */.iw)(prefix));
            const namesakes = evidence.series(alike.filter((other) => other !== prefix));
            const [own] = namesakes.length > 0 ? evidence.series([prefix]) : [];
            const usual = own && namesakes.find((other) => hasMovedTo(other, own, evidence));
            return usual && refused(evidence, usual, 'given-up');
        },
    },
    {
        id: 'second-try',
        choose(evidence) {
            const { version, series } = evidence;
            const [own] = isKnown(evidence) ? series([writtenOf(evidence).prefix]) : [];
            if (!own || !version || !hasOneRelease(own))
                return undefined;
            const usual = series([...evidence.catalog.prefixes.slippedTo(own.prefix), '']).find((other) => other !== own &&
                (0,compare/* compare */.UD)(other.highest.version, version) >= 0 &&
                (other.prefix !== '' || ((0,rules_prefix/* subjectIn */.iw)(own.prefix) !== '' && bearsOwnName(own, evidence))) &&
                evidence.precedes(other.highest, own.highest));
            const finding = usual && { id: 'unused-prefix', why: 'second-try', first: own.highest, above: usual.highest };
            return finding && { ...chosen(own, 'written'), finding };
        },
    },
    {
        id: 'known-prefix',
        choose: (evidence) => isKnown(evidence) && chosen(writtenOf(evidence), 'written'),
    },
];
const othersOf = (0,rule/* inferred */.c4)(({ catalog, leftOut, series }) => {
    const inUse = [];
    for (const prefix of catalog.prefixes.all)
        if (catalog.shown(prefix).hasRelease(leftOut) && inUse.push(prefix) === MOST_OTHERS)
            break;
    return series(inUse);
});
const slippedFrom = (0,rule/* inferred */.c4)((evidence) => evidence.series(evidence.catalog.prefixes.slippedTo(writtenOf(evidence).prefix))[0]);
function seriesOfSamePackage(evidence) {
    const { prefix } = writtenOf(evidence);
    const { catalog, packageNamed } = evidence;
    const alike = evidence.series(catalog.prefixes.unscopedLike(prefix));
    const own = alike.length > 0 ? packageNamed(prefix) : undefined;
    const series = own && alike.find((other) => own.names.map(rules_prefix/* nameIn */.ZC).includes((0,rules_prefix/* nameIn */.ZC)(other.prefix)));
    return series && packageNamed(series.prefix)?.directory === own.directory ? series : undefined;
}
const meantBy = (0,rule/* inferred */.c4)((evidence) => slippedFrom(evidence) ?? seriesOfSamePackage(evidence));
function startsSeries(id, applies) {
    return {
        id,
        choose(evidence) {
            const { prefix } = writtenOf(evidence);
            return evidence.hasTags && applies(prefix, evidence) && newSeries(prefix, othersOf(evidence));
        },
    };
}
const NEW_PREFIX_RULES = [
    startsSeries('open-to-packages', (_, evidence) => {
        const { length } = othersOf(evidence);
        return (length === 0 || length >= PREFIXES_OF_A_MONOREPO) && !meantBy(evidence);
    }),
    startsSeries('go-module', (prefix, { hasFile }) => /^[^/.].*\/$/.test(prefix) && hasFile(`${prefix}go.mod`)),
    startsSeries('declared-package', (prefix, evidence) => {
        const meant = meantBy(evidence);
        if ((meant ? [meant] : evidence.series([''])).some((each) => each.prefix === ''))
            return false;
        const names = evidence.packageNamed(prefix, { isExact: true })?.names.map(rules_prefix/* nameIn */.ZC);
        return names !== undefined && !(meant && names.includes((0,rules_prefix/* nameIn */.ZC)(meant.prefix)));
    }),
    {
        id: 'misspelt-prefix',
        choose: (evidence) => slippedFrom(evidence) && refused(evidence, slippedFrom(evidence), 'slip'),
    },
    {
        id: 'unknown-prefix',
        choose: (evidence) => refused(evidence, meantBy(evidence) ?? othersOf(evidence)[0], 'new'),
    },
];

;// CONCATENATED MODULE: ./.build/src/conventions/prefix.js








const FIRST_RULES = [
    ...NUMBERED_RULES,
    {
        id: 'no-prefixes',
        choose: ({ member, catalog, text, leftOut }) => !member && catalog.prefixes.all.every((prefix) => prefix === '') && ![text, ...leftOut].some(rules_prefix/* prefixIn */.Is) && BARE,
    },
    ...KNOWN_PREFIX_RULES,
    {
        id: 'no-version',
        choose: (evidence) => (!evidence.version || !(0,rules_series/* canStartTag */.dA)(writtenOf(evidence).prefix)) && BARE,
    },
];
function choosePrefix(evidence) {
    const isInFolder = evidence.directory !== '' || evidence.member?.isMain === false;
    const forBare = isInFolder ? [...FOLDER_RULES, ...MAIN_PACKAGE_RULES] : MAIN_PACKAGE_RULES;
    const table = [...FIRST_RULES, ...(writtenOf(evidence).prefix === '' ? forBare : NEW_PREFIX_RULES)];
    return (0,rule/* firstOf */.Ku)(table, evidence);
}

// EXTERNAL MODULE: ./.build/src/manifest/version-file.js
var version_file = __webpack_require__(4804);
// EXTERNAL MODULE: ./.build/src/conventions/ecosystems.js
var ecosystems = __webpack_require__(2703);
// EXTERNAL MODULE: ./.build/src/conventions/spellings.js
var spellings = __webpack_require__(4787);
;// CONCATENATED MODULE: ./.build/src/conventions/scheme.js








const SEMVER = { scheme: 'semver', basis: 'semver' };
function loose(example, evidence) {
    return { scheme: 'loose', admits: (0,spellings/* isOfThisAge */.zE)(evidence), basis: 'habit', example };
}
function scheme_natural(id, admits, findExample) {
    return {
        id,
        choose(evidence) {
            const version = (0,rules_series/* readNaturally */.l_)(evidence.unprefixed);
            const example = version && admits(version) && findExample(version, evidence);
            return example && { scheme: 'natural', admits, basis: 'habit', example: example.tag };
        },
    };
}
function unlessTypo(example, evidence) {
    return example && !(0,spellings/* mayBeTypo */.zh)(evidence) ? example : undefined;
}
function isBeyondPython(evidence) {
    const { unprefixed, version } = evidence;
    const reads = (text) => (0,parse/* toVersionOrNothing */.oG)((0,rules_series/* dotted */.Bs)(text), 'pep440') !== undefined;
    if (!reads(unprefixed))
        return (0,spellings/* placeAsSemver */.iq)(evidence) !== undefined;
    const [other] = (0,spellings/* otherSpellings */.wf)(evidence);
    return !!other && !!version && (0,compare/* compareCores */.Ou)(other.version, version) >= 0 && !reads(other.version.original);
}
const SCHEME_RULES = [
    {
        id: 'python-file',
        choose: ({ versionFile }) => versionFile && (0,version_file/* isPythonFile */.te)(versionFile.path) && { scheme: 'pep440', basis: 'file', example: versionFile.path },
    },
    scheme_natural('numbers-or-dates', natural/* isNaturalRelease */.XA, (version, evidence) => (0,natural/* numberHabit */.Ox)(evidence.group, version, evidence)),
    scheme_natural('only-revisions', natural/* isDotted */.n$, (_, evidence) => unlessTypo((0,natural/* onlyRevisions */.rQ)(evidence), evidence)),
    scheme_natural('revisions-follow', natural/* isDotted */.n$, (version, evidence) => unlessTypo((0,natural/* revisionsFollow */.wf)(version, evidence), evidence)),
    ...ecosystems/* ORDER_RULES */.fC,
    {
        id: 'rebuilds',
        choose(evidence) {
            const place = (0,spellings/* placeAsSemver */.iq)(evidence);
            if (!place?.same || !place.version.build)
                return undefined;
            const earlier = (0,spellings/* rebuilds */.b$)(evidence);
            const [example = ''] = (0,rules_series/* tagsNaming */.k7)(earlier.at(-1) ?? '', evidence.group.lenient);
            return earlier.length < spellings/* RELEASES_FOR_A_HABIT */.mF
                ? SEMVER
                : { scheme: 'loose', admits: rules_series/* isRelease */.MU, basis: 'habit', example };
        },
    },
    {
        id: 'all-semver',
        choose: (evidence) => (0,spellings/* placeAsSemver */.iq)(evidence) && !(0,spellings/* hasOtherSpellingNear */.pr)(evidence) && SEMVER,
    },
    {
        id: 'no-version',
        choose({ unprefixed }) {
            const version = (0,rules_series/* readLeniently */.xV)(unprefixed);
            return !(version && (0,rules_series/* isRelease */.MU)(version)) && SEMVER;
        },
    },
    ...ecosystems/* SPELLING_RULES */.hz,
    {
        id: 'typo',
        choose: (evidence) => (0,spellings/* mayBeTypo */.zh)(evidence) && SEMVER,
    },
    {
        id: 'ecosystem',
        choose(evidence) {
            const named = evidence.versionFile?.path.split('/').slice(-1) ?? [];
            const ecosystem = (0,formats/* schemeOfEcosystem */.$d)(evidence.fileNames()) ?? (0,formats/* schemeOfEcosystem */.$d)(named);
            if (!ecosystem)
                return undefined;
            const scheme = isBeyondPython(evidence) ? 'loose' : ecosystem.scheme;
            return { scheme, admits: (0,spellings/* isOfThisAge */.zE)(evidence), basis: 'file', example: ecosystem.file };
        },
    },
    {
        id: 'habit',
        choose(evidence) {
            const [last, earlier] = (0,spellings/* otherSpellings */.wf)(evidence);
            return last && earlier && loose(last.tag, evidence);
        },
    },
    {
        id: 'calendar',
        choose(evidence) {
            const texts = [evidence.unprefixed, evidence.onBase ?? '', (0,spellings/* otherSpellings */.wf)(evidence)[0]?.version.original ?? ''];
            const example = texts.some((text) => spellings/* LEADING_ZERO */.KA.test(text)) && (0,spellings/* calendarRelease */.e8)(evidence);
            return example && loose(example.tag, evidence);
        },
    },
    {
        id: 'underscores',
        choose(evidence) {
            const model = (0,spellings/* otherSpellings */.wf)(evidence)[0]?.tag ?? evidence.text;
            return rules_series/* UNDERSCORES */.g8.test((0,rules_series/* textIn */.r7)(model, evidence.group.lenient)) && loose(model, evidence);
        },
    },
    {
        id: 'no-habit',
        choose: () => SEMVER,
    },
];

// EXTERNAL MODULE: ./.build/src/conventions/shortcut.js
var conventions_shortcut = __webpack_require__(5560);
;// CONCATENATED MODULE: ./.build/src/conventions/series.js







async function learnSeries(given, evidence, shortcut = conventions_shortcut/* plainScheme */.A7) {
    const { naming, isIgnored, catalog, text } = given;
    const prefix = naming ? (0,conventions_shortcut/* setPrefix */.n0)(naming) : await (0,rule/* decide */.LD)(() => choosePrefix(evidence));
    const { firstV, last, finding } = prefix;
    const tookPart = (version) => last !== undefined && (0,compare/* compareCores */.Ou)(version, last) <= 0;
    const asSemver = {
        prefix: prefix.prefix,
        formats: naming?.formats,
        scheme: 'semver',
        isIgnored,
        isLearnt: !naming,
        admits: (0,rules_series/* isPartial */.mt)(prefix) ? tookPart : undefined,
        firstV,
        last,
    };
    const ofSeries = Object.assign(evidence, {
        asSemver,
        group: catalog.of(asSemver),
        unprefixed: (0,rules_series/* textIn */.r7)(text, asSemver),
    });
    const scheme = given.scheme === 'auto'
        ? ((evidence.versionFile ? undefined : shortcut(given, asSemver)) ??
            (await (0,rule/* decide */.LD)(() => (0,rule/* firstOf */.Ku)(SCHEME_RULES, ofSeries))))
        : { scheme: given.scheme, basis: 'input', rule: 'input' };
    const admits = asSemver.admits ?? scheme.admits ?? (scheme.scheme === 'semver' ? undefined : (0,spellings/* withoutLoneUnderscores */.uS)(ofSeries));
    return {
        series: { ...asSemver, scheme: scheme.scheme, admits },
        learnt: { prefix, scheme },
        findings: finding ? [finding] : [],
    };
}

// EXTERNAL MODULE: ./.build/src/packages/manifests.js + 1 modules
var manifests = __webpack_require__(7157);
// EXTERNAL MODULE: ./.build/src/packages/search.js
var search = __webpack_require__(6129);
// EXTERNAL MODULE: ./.build/src/repository/repository.js
var repository = __webpack_require__(1822);
// EXTERNAL MODULE: ./.build/src/check/context.js + 2 modules
var check_context = __webpack_require__(9896);
;// CONCATENATED MODULE: ./.build/src/check/learning.js







async function learn(proposal, given, context) {
    const { trees, change, record } = context;
    const { text, files, versionFile, directory, member } = proposal;
    const { underCheck, tags, scheme: setScheme } = given;
    const version = (0,conventions_given/* lenientVersionOf */.NY)(given);
    const base = files && change && (await (0,repository/* ifReadable */.G5)(change.base()));
    const onBase = base && (await (0,repository/* ifReadable */.G5)((0,manifests/* textAt */.$6)(files.versions[0].request, base.tree.files)));
    let searched;
    const evidence = (0,conventions_evidence/* gatherEvidence */.h)({ text, version, onBase, isFromFile: files !== undefined, versionFile, directory, member, setScheme }, (0,conventions_evidence/* tagEvidence */.S)(given, underCheck === undefined ? [] : [underCheck], record), (0,check_context/* historyAt */.mt)((0,check_context/* whereaboutsOf */.LQ)(proposal, underCheck, tags), context), async () => (searched = await trees.of(proposal)));
    const found = await learnSeries(given, evidence);
    const limit = searched && found.findings.length > 0 ? (0,search/* searchLimitOf */.PR)(searched) : undefined;
    return limit ? { ...found, findings: [...found.findings, { id: 'unread-file', why: 'search-limit', limit }] } : found;
}


/***/ })

};
;