import { readWritten, versionOfTag } from '../rules/series.js';
import { compare } from '../version/compare.js';
import { toVersionOrNothing } from '../version/parse.js';
import { Version } from '../version/version.js';
import { onDemand } from './on-demand.js';
function read(text, origin, series) {
    if (origin.kind === 'tag' && !text.startsWith(series.prefix))
        return { id: 'invalid-version', why: 'lacks-prefix', tag: text, series };
    const version = readWritten(text, series);
    return version instanceof Version ? version : { ...version, origin };
}
export function readProposal({ origin, text, tag, isTagDeleted }, series) {
    const version = read(text, origin, series);
    const isTag = origin.kind === 'tag';
    if (!(version instanceof Version))
        return { version: undefined, underCheck: isTag ? tag : undefined, findings: [version] };
    const named = tag === '' || isTagDeleted ? undefined : versionOfTag(series, tag);
    return { version, underCheck: isTag || (named && compare(named, version) === 0) ? tag : undefined, findings: [] };
}
/** What the event says of the tag under check, where that is at odds with a release of this version. */
function eventWarnings({ version, underCheck }, { run: { tag } }) {
    if (!tag || tag.name !== underCheck)
        return [];
    return [
        ...(tag.isMarkedPrerelease === !version.isPrerelease ? [{ id: 'prerelease-flag', version }] : []),
        ...(tag.change === 'moved' ? [{ id: 'moved-tag', tag: tag.name }] : []),
    ];
}
/** The event's tag may be any release, but a tag that the user names must be the proposed version's. */
export function holdAgainstTag(candidate, context) {
    const { proposal, series, version } = candidate;
    const { origin, tag } = proposal;
    const findings = eventWarnings(candidate, context);
    if (origin.kind === 'tag' || context.settings.tag === '')
        return { findings };
    const named = read(tag, { kind: 'tag', tag }, series);
    if (!(named instanceof Version))
        findings.push(named);
    else if (compare(named, version) !== 0)
        findings.push({ id: 'mismatch', why: 'tag', tag, version, origin });
    return { findings };
}
/** 1.3.0rc1 in pyproject.toml beside 1.3.0-rc.1 in package.json. */
function isSameToPython(text, version) {
    const [held, wanted] = [text, version].map((each) => toVersionOrNothing(each, 'pep440'));
    return held !== undefined && wanted !== undefined && compare(held, wanted) === 0;
}
function disagreement(found, { proposal: { origin }, series, version }) {
    const held = readWritten(found.text, series);
    if (!(held instanceof Version))
        return [{ ...held, origin: { ...found, kind: 'file' }, isSameToPython: isSameToPython(found.text, version) }];
    if (compare(held, version) === 0)
        return [];
    return [{ id: 'mismatch', why: 'file', held, found, isNamed: !found.request.discovered, version, origin }];
}
export async function holdAgainstFiles(candidate, context) {
    const { files, tag } = candidate.proposal;
    if (!files && context.namedFiles.length === 0)
        return { findings: [] };
    const others = files?.versions.slice(1) ?? (await (await onDemand.files()).readVersionFiles(context, tag)).files.versions;
    return { findings: others.flatMap((found) => disagreement(found, candidate)) };
}
