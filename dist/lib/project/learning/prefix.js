// The prefix, when `tag-prefix` is not set. A version that has one belongs to the series with that prefix.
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
/** No other tag has this prefix: it is a slip, a new package's, or a mistake. */
async function judgeNewPrefix(written, prefix, evidence) {
    const { catalog, proposal, context, tags } = evidence;
    const others = sightings(catalog.prefixes(), evidence);
    const meant = others.find((other) => isSlip(prefix, other.prefix));
    // A slip of the separator still names a package: the one that was meant.
    const isDeclared = async () => {
        const found = await findPackageNamed(prefix, await filesOf(proposal, context), context, { isExact: true });
        return found !== undefined && !(meant && found.names.map(nameIn).includes(nameIn(meant.prefix)));
    };
    const isOpen = others.length === 0 || others.length >= PREFIXES_OF_A_MONOREPO;
    // Beside bare tags, a declared package may well have been released under those.
    const mayBeDeclared = meant ? meant.prefix !== '' : others.every((other) => other.prefix !== '');
    if (tags && ((isOpen && !meant) || (mayBeDeclared && (await isDeclared())))) {
        const findings = [
            { id: 'unused-prefix', why: 'new-prefix', prefix, others: others.map((other) => other.prefix) },
        ];
        return { prefix, from: 'new', findings };
    }
    const usual = meant ?? others[0];
    const finding = {
        id: 'invalid-version',
        why: 'prefix',
        written,
        prefix,
        usual,
        fault: meant ? 'slip' : 'new',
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
