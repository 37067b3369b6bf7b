// The prefix, when `tag-prefix` is not set. A version that has one belongs to the series with that prefix.
import { posix } from 'node:path';
import { shownPrefixOf } from '../../rules/catalog.js';
import { isRespelt, isSlip, nameIn, prefixIn, subjectIn } from '../../rules/prefix.js';
import { canStartTag } from '../../rules/series.js';
import { folderOf } from '../naming.js';
import { describePackage } from '../packages/package.js';
import { findPackageNamed } from '../packages/search.js';
import { filesOf } from '../version-files.js';
import { currentPrefix } from './current.js';
import { memberPrefix, prefixLikeSiblings } from './member.js';
import { sightings } from './sighting.js';
import { hasMovedTo } from './succession.js';
/** With so many prefixes, a repository is one that gains packages. */
const PREFIXES_OF_A_MONOREPO = 3;
/** The series that a declared package has under another of its names: `@acme/ui@` for `ui-`. */
async function seriesOfSamePackage(prefix, others, { proposal, context }) {
    const unscoped = (each) => nameIn(posix.basename(each));
    const find = async (named) => findPackageNamed(named, await filesOf(proposal, context), context);
    const alike = others.filter((other) => other.prefix !== '' && unscoped(other.prefix) === unscoped(prefix));
    const own = alike.length > 0 ? await find(prefix) : undefined;
    const series = own && alike.find((other) => own.names.map(nameIn).includes(nameIn(other.prefix)));
    return series && (await find(series.prefix))?.directory === own.directory ? series : undefined;
}
/** Whether the prefix is that of a package which the repository declares, and which no other series can have released. */
async function isNewPackage(prefix, meant, hasBare, { proposal, context }) {
    const files = () => filesOf(proposal, context);
    // Go takes a module in a folder from no other tags than those of its path.
    if (/^[^/.].*\/$/.test(prefix) && (await (await files()).read(`${prefix}go.mod`)))
        return true;
    // Beside bare tags, any other may well have been released under those.
    if (meant ? meant.prefix === '' : hasBare)
        return false;
    const found = await findPackageNamed(prefix, await files(), context, { isExact: true });
    // A slip of the separator still names a package: the one that was meant.
    return found !== undefined && !(meant && found.names.map(nameIn).includes(nameIn(meant.prefix)));
}
/** No other tag has this prefix: it is a slip, a new package's, or a mistake. */
async function judgeNewPrefix(written, prefix, evidence) {
    const { catalog, tags } = evidence;
    const others = sightings(catalog.prefixes(), evidence);
    const slipped = others.find((other) => isSlip(prefix, other.prefix));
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
/** A prefix that earlier tags have stands, unless the package has left it for another of the same name. */
async function judgeKnownPrefix(written, prefix, evidence) {
    const { catalog, version } = evidence;
    const namesakes = [...catalog.prefixesNaming(subjectIn(prefix)), ...(isRespelt(prefix, '') ? [''] : [])].filter((other) => other !== prefix);
    const [own] = namesakes.length > 0 ? sightings([prefix], evidence) : [];
    for (const usual of sightings(namesakes, evidence)) {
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
    const directory = member?.directory ?? folderOf(proposal, context);
    const describe = async () => member ?? describePackage(directory, await filesOf(proposal, context), context, proposal.files?.versions[0].request);
    const own = directory === '' ? undefined : await memberPrefix(await describe(), evidence);
    return own ?? currentPrefix(describe, evidence);
}
export async function learnPrefix(evidence) {
    const { proposal, leftOut, version, catalog } = evidence;
    // A bare version says nothing of its package, so the tag beside it does.
    const written = [proposal.text, ...leftOut].find(prefixIn) ?? proposal.text;
    const prefix = shownPrefixOf(written);
    if (prefix !== '' && catalog.shown(prefix).hasRelease(leftOut))
        return judgeKnownPrefix(written, prefix, evidence);
    if (!version || !canStartTag(prefix))
        return { prefix: '', from: 'bare', findings: [] };
    return prefix === '' ? prefixForBare(evidence) : judgeNewPrefix(written, prefix, evidence);
}
