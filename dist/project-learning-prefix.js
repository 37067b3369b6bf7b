'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const node_path = require('node:path');
const main = require('./index.js');
const _package = require('./project-packages-package.js');
const sighting = require('./project-learning-sighting.js');
const versionFiles = require('./project-version-files.js');

const RELEASES_IN_USE = 3;
const ZERO = main.parseVersion('0.0', { scheme: 'loose' });
function isNamed({ prefix }, { names }) {
    return prefix !== '' && names.includes(main.subjectIn(prefix));
}
function lowestOf({ releases, highest }) {
    const { below, same, above } = main.survey(releases, ZERO);
    return below ?? same ?? above ?? highest;
}
function thirdOf({ releases }) {
    return main.highestReleases(releases, RELEASES_IN_USE)[RELEASES_IN_USE - 1];
}
async function isBefore(earlier, later, { history }) {
    const answer = later !== undefined && (await main.orUnseen(history.isAncestor({ tag: earlier.tag }, { tag: later.tag })));
    return typeof answer === 'boolean' ? answer : undefined;
}
async function areInterleaved(rival, home, inquiry) {
    const { same, below } = main.survey(rival.releases, home.highest.version);
    const last = same ?? below;
    if (!last || !(await isBefore(lowestOf(rival), thirdOf(home), inquiry)))
        return false;
    return (await isBefore(last, lowestOf(home), inquiry)) === false;
}
async function isTaggedAlong(first, version, { tags, leftOut: [own], catalog }) {
    if (!tags || own === undefined || !catalog.has(own) || main.compareCores(first.version, version) !== 0)
        return false;
    return main.areOnOneCommit(tags, own, first.tag);
}
async function relationOfLower(rival, home, inquiry) {
    const { version, history, own } = inquiry;
    const [top, hasName] = [home.highest, isNamed(rival, inquiry)];
    if (main.compareCores(version, top.version) >= 0 || version.major > main.successor(rival.highest.version.major))
        return 'beside';
    const proof = thirdOf(rival) ?? (hasName && (await sighting.hasReleased(own.versionFile, rival, inquiry)) && rival.highest);
    const { same, below } = main.survey(home.releases, version);
    if (!proof || (await isBefore(rival.highest, same ?? below, inquiry)))
        return 'beside';
    const hasLeftHome = async () => (await main.orUnseen(history.contains(top.tag))) === false &&
        (await main.orUnseen(history.contains(proof.tag))) === true &&
        (await isBefore(proof, top, inquiry)) === false;
    const wentOn = (hasName && (await isBefore(top, proof, inquiry))) || (await hasLeftHome());
    if (!wentOn || (await areInterleaved(rival, home, inquiry)))
        return 'beside';
    return hasName ? 'after' : 'open';
}
async function relationOfEarlier(rival, above, home, inquiry) {
    const hasOutlived = isNamed(rival, inquiry) &&
        (await isBefore(home.highest, thirdOf(rival), inquiry)) &&
        !(await isBefore(above, thirdOf(home), inquiry));
    return hasOutlived ? 'open' : 'beside';
}
async function isStillAtHome(rival, above, home, inquiry) {
    const held = inquiry.isOwnKnown ? await sighting.heldAt(inquiry.own.versionFile, rival.highest, inquiry) : undefined;
    return held !== undefined && main.compareCores(held, home.highest.version) >= 0 && main.compareCores(held, above.version) < 0;
}
async function relationOf(rival, home, inquiry) {
    const { version, own } = inquiry;
    const [top, third, hasName] = [home.highest, thirdOf(rival), isNamed(rival, inquiry)];
    const { above } = main.survey(rival.releases, top.version);
    if (!above)
        return relationOfLower(rival, home, inquiry);
    const reach = main.successor(top.version.major);
    const isFarOff = above.version.major > reach && version.major <= reach;
    if (isFarOff && !hasName)
        return (await sighting.hasReleased(own.versionFile, rival, inquiry)) ? 'open' : 'beside';
    if (await isTaggedAlong(above, version, inquiry))
        return 'beside';
    const wasAhead = await isBefore(above, top, inquiry);
    if (wasAhead === undefined)
        return 'open';
    if (wasAhead)
        return isFarOff ? 'beside' : relationOfEarlier(rival, above, home, inquiry);
    const wentOn = third !== undefined && main.compare(third.version, top.version) > 0;
    if (await areInterleaved(rival, home, inquiry)) {
        if (hasName)
            return wentOn ? 'after' : 'open';
        return (await carriesOnBesideTools(rival, home, inquiry)) ? 'open' : 'beside';
    }
    if (hasName || !wentOn)
        return hasName ? 'after' : 'open';
    return (await isStillAtHome(rival, above, home, inquiry)) ? 'beside' : 'after';
}
function continues(rival, { highest: { version: last } }) {
    const { above } = main.survey(rival.releases, last);
    return above !== undefined && main.isNextInSequence(above.version, last);
}
async function carriesOnBesideTools(rival, home, inquiry) {
    const { versionFile } = inquiry.own;
    return versionFile !== undefined && continues(rival, home) && !(await sighting.hasReleased(versionFile, home, inquiry));
}
function beginsAfter(rival, home) {
    return main.compare(lowestOf(rival).version, home.highest.version) > 0 && continues(rival, home);
}
async function hasReplaced(rival, home, inquiry) {
    if ((await relationOf(rival, home, inquiry)) !== 'after')
        return false;
    return (await isBefore(home.highest, lowestOf(rival), inquiry)) === true;
}
function finishes({ prefix, highest: { version } }, home) {
    const { same, below } = main.survey(home.releases, version);
    const isOfOneName = main.subjectIn(prefix) === main.subjectIn(home.prefix);
    return (isOfOneName && !version.isPrerelease && !same && below !== undefined && main.compareCores(below.version, version) === 0);
}
async function hasMovedTo(other, own, version, evidence) {
    const last = own.highest.version;
    const { same, above, below } = main.survey(other.releases, last);
    const first = same ?? above;
    if (!first || !above || main.compare(version, other.highest.version) > 0 || !main.isNextInSequence(first.version, last))
        return false;
    const wasSlip = main.isRespelt(own.prefix, other.prefix) && lowestOf(own).tag === own.highest.tag;
    if (below && !wasSlip)
        return false;
    const twin = main.survey(other.releases, version).same;
    if (twin && (await isTaggedAlong(twin, version, evidence)))
        return false;
    return (await main.orUnseen(evidence.history.contains(above.tag))) === true;
}

const MOST_RIVALS = 10;
function chosen({ prefix }, from) {
    return { prefix, from, findings: [] };
}
function bestNamed(among, { names }) {
    return names.flatMap((name) => among.filter(({ prefix }) => main.subjectIn(prefix) === name))[0];
}
async function isSiblings(series, isOwnKnown, inquiry) {
    const { proposal, context, own } = inquiry;
    if (main.subjectIn(series.prefix) === '')
        return false;
    const sibling = await sighting.findPackageNamed(series.prefix, await versionFiles.filesOf(proposal, context), context, {
        except: own.directory,
    });
    if (!sibling)
        return false;
    const isOfOneKind = own.manifest === undefined || main.ecosystemOf(own.manifest) === main.ecosystemOf(sibling.manifest ?? '');
    return isNamed(series, inquiry) ? !isOfOneKind : isOwnKnown || !isOfOneKind;
}
async function undecided(contenders, inquiry) {
    for (const series of contenders.slice(0, MOST_RIVALS)) {
        if (await sighting.hasReleased(inquiry.own.versionFile, series, inquiry))
            return chosen(series, 'manifest');
    }
    const { version } = inquiry;
    const prefixed = contenders.filter(({ prefix }) => prefix !== '');
    const inTheWay = prefixed.find(({ highest }) => (main.compareCores(highest.version, version) || 1) > 0);
    const isFollowed = ({ highest }) => Number(main.isNextInSequence(version, highest.version));
    const others = prefixed.toSorted((a, b) => isFollowed(b) - isFollowed(a)).map(({ prefix }) => prefix);
    if (inTheWay)
        throw new main.Halted({ id: 'error', why: 'which-series', version, tag: inTheWay.highest.tag, others });
    return { prefix: '', from: 'undecided', findings: [{ id: 'unused-prefix', why: 'undecided', prefix: '', others }] };
}
function rivalsOf(home, others, inquiry) {
    const higher = others.filter(({ highest }) => main.compare(highest.version, home.highest.version) > 0);
    const named = (home.prefix === '' ? others : higher).filter((other) => isNamed(other, inquiry));
    const mayHoldVersion = ({ highest: { version } }) => home.prefix === '' && main.compareCores(version, inquiry.version) >= 0 && main.compareCores(version, home.highest.version) < 0;
    return [...new Set([...named, ...higher, ...others.filter(mayHoldVersion)])].slice(0, MOST_RIVALS);
}
function finalOf(home, others, { version }) {
    const isBelow = ({ highest }) => main.compare(highest.version, version) < 0;
    if (version.isPrerelease || !isBelow(home))
        return home;
    return others.find((other) => finishes(other, home) && isBelow(other)) ?? home;
}
function holdersOfJump({ highest }, others, inquiry) {
    const { version, proposal, isOwnKnown, leftOut } = inquiry;
    const isJump = main.compareCores(version, highest.version) > 0 && !main.isNextInSequence(version, highest.version);
    if (!isJump || isOwnKnown || proposal.files || leftOut.length > 0)
        return [];
    return others.filter(({ releases }) => main.survey(releases, version).same);
}
async function follow(home, from, others, inquiry) {
    const isSettled = isNamed(home, inquiry);
    const found = { after: [], open: [] };
    for (const rival of rivalsOf(home, others, inquiry)) {
        const relation = await relationOf(rival, home, inquiry);
        if (relation === 'beside')
            continue;
        const isOthers = await isSiblings(rival, isSettled || inquiry.isOwnKnown, inquiry);
        if (!isOthers || (await carriesOnBesideTools(rival, home, inquiry)))
            found[relation].push(rival);
    }
    const { after, open } = found;
    const all = [...after, ...open];
    const [heir, coheir] = all.length === 1 ? all : all.filter((rival) => beginsAfter(rival, home));
    const next = bestNamed(after, inquiry) ?? (heir && !coheir && after.includes(heir) ? heir : undefined);
    const rest = others.filter((other) => other !== next);
    if (next)
        return follow(next, 'went-on', rest, inquiry);
    const contenders = [...after, ...(isSettled ? open.filter((other) => isNamed(other, inquiry)) : open)];
    const holders = contenders.length === 0 ? holdersOfJump(home, others, inquiry) : [];
    if (holders.length > 0)
        return undecided(holders, inquiry);
    if (contenders.length === 0)
        return chosen(finalOf(home, others, inquiry), from);
    const isHomeLeft = after.length > 0 || (inquiry.own.isPrivate && contenders.some((each) => beginsAfter(each, home)));
    const prefixes = [...contenders, ...(isHomeLeft ? [] : [home])].map(({ prefix }) => prefix);
    return undecided(sighting.sightings(prefixes, inquiry), inquiry);
}
async function amongNameless(all, inquiry) {
    const left = [];
    for (const series of all)
        if (!(await isSiblings(series, inquiry.isOwnKnown, inquiry)))
            left.push(series);
    const [highest, ...lower] = left;
    if (highest && left.length < all.length)
        return undecided(left, inquiry);
    if (!highest)
        return {
            prefix: '',
            from: 'new',
            findings: [{ id: 'unused-prefix', why: 'new-prefix', prefix: '', others: all.map(({ prefix }) => prefix) }],
        };
    for (const series of lower) {
        if (lower.length > MOST_RIVALS || !(await hasReplaced(highest, series, inquiry)))
            return undecided(left, inquiry);
    }
    return chosen(highest, lower.length === 0 ? 'only' : 'went-on');
}
async function currentPrefix(describe, evidence) {
    const { version, catalog, proposal, context, tags } = evidence;
    const all = sighting.sightings(catalog.prefixes(), evidence);
    const bare = all.find(({ prefix }) => prefix === '');
    const others = all.filter((series) => series !== bare);
    const [highest] = all;
    if (!version || !highest || others.length === 0)
        return chosen({ prefix: '' }, 'bare');
    if (!tags)
        return chosen(highest, 'only');
    const isOnTop = bare && main.compare(highest.highest.version, bare.highest.version) === 0;
    if (isOnTop && main.compareCores(version, bare.highest.version) >= 0)
        return chosen(bare, 'bare');
    const own = await describe();
    const names = [...own.names, (await context.repository.name()) ?? ''].map(main.subjectIn).filter(Boolean);
    const isOwnKnown = own.isPublished &&
        (own.versionFile !== undefined ||
            (await main.unlessBroken(_package.workspacesIn(own.directory, await versionFiles.filesOf(proposal, context))))?.length === 0);
    const inquiry = { ...evidence, version, own, isOwnKnown, names: [...names, ''] };
    if (bare)
        return follow(bare, 'bare', others, inquiry);
    const named = bestNamed(others, inquiry);
    const rest = others.filter((other) => other !== named);
    return named ? follow(named, 'name', rest, inquiry) : amongNameless(others, inquiry);
}

const ENDINGS = { npm: '@', deno: '@', helm: '-' };
const MOST_NAMESAKES = 3;
function shortenings(name) {
    const words = main.wordsOf(name);
    return words.slice(1).flatMap((_, at) => [words.slice(at + 1).join('-'), words.slice(0, at + 1).join('-')]);
}
function kindsOf({ name, manifest = '' }) {
    const ecosystem = main.ecosystemOf(manifest);
    const kinds = ecosystem === 'helm' ? ['helm', 'chart', 'helm-chart'] : ecosystem ? [ecosystem] : [];
    return kinds.flatMap((kind) => [`${main.nameIn(name)}-${kind}`, `${kind}-${main.nameIn(name)}`, kind]);
}
async function isAnothers({ prefix }, own, { proposal: { member, files } }) {
    const name = main.nameIn(prefix);
    if (!member || !files || name === '' || name === main.nameIn(own.name))
        return false;
    const isAlike = (folder) => `-${name}`.endsWith(`-${main.nameIn(node_path.posix.basename(folder))}`);
    for (const folder of member.siblings
        .filter((each) => each !== own.directory && isAlike(each))
        .slice(0, MOST_NAMESAKES)) {
        const other = await _package.identifyPackage(folder, files.source);
        if (other.isPublished && main.nameIn(other.name) === name)
            return true;
    }
    return false;
}
async function leftBehind({ versionFile }, evidence) {
    const { proposal, version } = evidence;
    const [bare] = proposal.member ? sighting.sightings([''], evidence) : [];
    const last = bare && (await sighting.heldAt(versionFile, bare.highest, evidence));
    const highest = last && version && main.compareCores(version, last) <= 0 && main.survey(bare.releases, last).same;
    if (!highest || !(await sighting.hasReleased(versionFile, { ...bare, highest }, { ...evidence, before: undefined })))
        return undefined;
    return { prefix: '', from: 'manifest', last, findings: [] };
}
async function memberPrefix(own, evidence) {
    const { catalog, context } = evidence;
    const naming = (name) => catalog.prefixesNaming(name);
    const spelling = (name) => naming(name).filter((prefix) => main.nameIn(prefix) === name);
    const [first] = own.names.map(main.nameIn).flatMap((name) => sighting.sightings(spelling(name), evidence));
    const named = first && !(await isAnothers(first, own, evidence)) ? first : undefined;
    const repository = main.subjectIn((await context.repository.name()) ?? '');
    const alike = [...own.names.map(main.subjectIn), ...own.names.flatMap(shortenings), ...kindsOf(own), repository, ''];
    for (const series of sighting.sightings(alike.flatMap(naming), evidence)) {
        if (named && main.compareCores(series.highest.version, named.highest.version) <= 0)
            break;
        if (!(await sighting.hasReleased(own.versionFile, series, evidence)))
            continue;
        const mayBeChance = main.subjectIn(series.prefix) !== repository && (await isAnothers(series, own, evidence));
        if (!mayBeChance || (await sighting.hasKeptStep(own.versionFile, series, evidence)))
            return { prefix: series.prefix, from: 'manifest', findings: [] };
    }
    return named ? { prefix: named.prefix, from: 'name', findings: [] } : leftBehind(own, evidence);
}
const models = new WeakMap();
function modelAmong({ siblings }, evidence) {
    const { catalog } = evidence;
    if (!models.has(catalog)) {
        const folders = new Set(siblings.map((folder) => main.wordsOf(node_path.posix.basename(folder)).at(-1)));
        const named = catalog.prefixes().filter((prefix) => main.subjectIn(prefix) !== '' && /[/@_-]$/.test(prefix));
        const all = sighting.sightings(named, evidence);
        models.set(catalog, all.find(({ prefix }) => folders.has(main.wordsOf(prefix).at(-1))) ?? all[0]);
    }
    return models.get(catalog);
}
function prefixLikeSiblings(member, evidence) {
    const inNoSeries = (prefix, firstV) => ({
        prefix,
        from: 'new',
        firstV,
        findings: [],
    });
    const model = modelAmong(member, evidence);
    const [bare] = sighting.sightings([''], evidence);
    if (!model && bare && evidence.version && main.compareCores(evidence.version, bare.highest.version) > 0)
        return inNoSeries('', main.vOf(bare.highest.tag, ''));
    const { name, directory } = member;
    if (!model) {
        const ending = ENDINGS[main.ecosystemOf(member.manifest ?? '') ?? ''];
        return inNoSeries(name + (ending ?? '-'), ending ? '' : 'v');
    }
    const [stem, ending] = [model.prefix.slice(0, -1), model.prefix.slice(-1)];
    const unscoped = name.slice(name.lastIndexOf('/') + 1);
    const spelt = stem.includes('/') && member.siblings.includes(stem)
        ? directory
        : ending === '@' || stem.includes('/')
            ? name
            : unscoped;
    return inNoSeries(spelt + ending, main.vOf(model.highest.tag, model.prefix));
}

const PREFIXES_OF_A_MONOREPO = 3;
async function seriesOfSamePackage(prefix, others, { proposal, context }) {
    const unscoped = (each) => main.nameIn(node_path.posix.basename(each));
    const find = async (named) => sighting.findPackageNamed(named, await versionFiles.filesOf(proposal, context), context);
    const alike = others.filter((other) => other.prefix !== '' && unscoped(other.prefix) === unscoped(prefix));
    const own = alike.length > 0 ? await find(prefix) : undefined;
    const series = own && alike.find((other) => own.names.map(main.nameIn).includes(main.nameIn(other.prefix)));
    return series && (await find(series.prefix))?.directory === own.directory ? series : undefined;
}
async function isNewPackage(prefix, meant, hasBare, { proposal, context }) {
    const files = () => versionFiles.filesOf(proposal, context);
    if (/^[^/.].*\/$/.test(prefix) && (await (await files()).read(`${prefix}go.mod`)))
        return true;
    if (meant ? meant.prefix === '' : hasBare)
        return false;
    const found = await sighting.findPackageNamed(prefix, await files(), context, { isExact: true });
    return found !== undefined && !(meant && found.names.map(main.nameIn).includes(main.nameIn(meant.prefix)));
}
async function judgeNewPrefix(written, prefix, evidence) {
    const { catalog, tags } = evidence;
    const others = sighting.sightings(catalog.prefixes(), evidence);
    const slipped = others.find((other) => main.isSlip(prefix, other.prefix));
    const meant = slipped ?? (tags && (await seriesOfSamePackage(prefix, others, evidence)));
    const prefixes = others.map((other) => other.prefix);
    const isOpen = others.length === 0 || others.length >= PREFIXES_OF_A_MONOREPO;
    if (tags && ((isOpen && !meant) || (await isNewPackage(prefix, meant, prefixes.includes(''), evidence))))
        return { prefix, from: 'new', findings: [{ id: 'unused-prefix', why: 'new-prefix', prefix, others: prefixes }] };
    const usual = meant ?? others[0];
    const finding = {
        id: 'invalid-version',
        why: 'prefix',
        written,
        prefix,
        usual,
        fault: slipped ? 'slip' : 'new',
    };
    return { prefix: usual?.prefix ?? '', from: 'only', findings: [finding] };
}
async function judgeKnownPrefix(written, prefix, evidence) {
    const { catalog, version } = evidence;
    const namesakes = [...catalog.prefixesNaming(main.subjectIn(prefix)), ...(main.isRespelt(prefix, '') ? [''] : [])].filter((other) => other !== prefix);
    const [own] = namesakes.length > 0 ? sighting.sightings([prefix], evidence) : [];
    for (const usual of sighting.sightings(namesakes, evidence)) {
        if (!own || !version || !(await hasMovedTo(usual, own, version, evidence)))
            continue;
        const finding = { id: 'invalid-version', why: 'prefix', written, prefix, usual, fault: 'given-up' };
        return { prefix: usual.prefix, from: 'went-on', findings: [finding] };
    }
    return { prefix, from: 'written', findings: [] };
}
async function prefixForBare(evidence) {
    const { proposal, context } = evidence;
    const { member } = proposal;
    if (member && !member.isMain)
        return (await memberPrefix(member, evidence)) ?? prefixLikeSiblings(member, evidence);
    const directory = member?.directory ?? main.folderOf(proposal, context);
    const describe = async () => member ?? _package.describePackage(directory, await versionFiles.filesOf(proposal, context), context, proposal.files?.versions[0].request);
    const own = directory === '' ? undefined : await memberPrefix(await describe(), evidence);
    return own ?? currentPrefix(describe, evidence);
}
async function learnPrefix(evidence) {
    const { proposal, leftOut, version, catalog } = evidence;
    const written = [proposal.text, ...leftOut].find(main.prefixIn) ?? proposal.text;
    const prefix = main.shownPrefixOf(written);
    if (prefix !== '' && catalog.shown(prefix).hasRelease(leftOut))
        return judgeKnownPrefix(written, prefix, evidence);
    if (!version || !main.canStartTag(prefix))
        return { prefix: '', from: 'bare', findings: [] };
    return prefix === '' ? prefixForBare(evidence) : judgeNewPrefix(written, prefix, evidence);
}

exports.learnPrefix = learnPrefix;
