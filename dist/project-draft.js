'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const main = require('./index.js');

function prefixAmong(names, scheme, { settings: { tagPrefix } }) {
    if (tagPrefix !== '' && tagPrefix !== '*')
        return tagPrefix;
    const prefixes = [
        ...new Set(names.flatMap((name) => (tagPrefix === '' ? main.prefixIn(name) : main.prefixUnder(scheme, name)) ?? [])),
    ].sort();
    if (prefixes.length < 2 || (tagPrefix === '' && prefixes[0] === ''))
        return prefixes[0] ?? '';
    throw new main.Halted({ id: 'error', why: 'several-drafts', prefixes });
}
async function propose(draft, start, context) {
    const { repository, settings } = context;
    const { tag, target } = draft;
    const proposal = { ...start, origin: { kind: 'draft', tag }, text: tag, draft };
    const { published, isWhole } = await repository.listDrafts();
    const { tags, catalog } = await context.listing(settings.tagPrefix === '*' ? '' : settings.tagPrefix);
    if (tags && catalog.has(tag) && isWhole && !published.has(tag) && settings.tag === '')
        return { ...proposal, tag, isTagDeleted: false };
    const commit = () => /^[\da-f]{7,64}$/.test(target)
        ? repository.resolve(target)
        : repository.branchTip(target.replace(/^refs\/heads\//, ''));
    return { ...proposal, target: target === '' ? undefined : main.once(commit) };
}
async function isReadAsLearnt(proposal, context) {
    const { series } = await main.findSeries(proposal, context);
    return main.readWritten(proposal.text, series) instanceof main.Version;
}
async function proposeDraft(start, context) {
    const { drafts, isWhole } = await context.repository.listDrafts();
    const names = drafts.map(({ tag }) => tag).filter((tag) => !context.isIgnored(tag));
    const scheme = main.givenScheme(context)?.scheme;
    const prefix = prefixAmong(names, scheme, context);
    const cutOff = isWhole ? [] : [{ id: 'tag-source', doubt: 'drafts-cut-off' }];
    const lenient = main.lenientSeries(prefix);
    const exact = { ...lenient, scheme: scheme ?? 'semver', admits: undefined };
    for (const series of scheme ? [exact] : [lenient, exact]) {
        const strays = new Set();
        const { highest } = main.survey(main.releasesAmong(names, series, [], strays), undefined);
        const draft = drafts.find(({ tag }) => tag === highest?.tag);
        if (!draft)
            continue;
        const proposal = await propose(draft, start, context);
        if (series === lenient && prefix === '' && !(await isReadAsLearnt(proposal, context)))
            continue;
        const unread = main.unreadTags([...strays], () => [], series);
        return { proposal, findings: [...main.warnOfUnread(unread, highest?.version, series), ...cutOff] };
    }
    throw new main.Halted({ id: 'error', why: 'no-draft', drafts: drafts.map(({ tag }) => tag) });
}

exports.proposeDraft = proposeDraft;
