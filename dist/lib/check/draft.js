// `version: draft`: the pending draft release of the series.
import { warning } from '../rules/finding.js';
import { prefixOf } from '../rules/series.js';
import { releasesAmong, survey } from '../rules/survey.js';
import { listOf } from '../text/choices.js';
import { quote } from '../text/quote.js';
import { InputError } from './error.js';
const MOST_NAMED = 3;
function examples(names) {
    return listOf(names.slice(0, MOST_NAMED).map(quote), 'and');
}
function commonPrefix(tags, scheme) {
    const prefixes = [...new Set(tags.flatMap((tag) => prefixOf(tag, scheme) ?? []))].sort();
    if (prefixes.length < 2)
        return prefixes[0] ?? '';
    throw new InputError(`There are drafts of several packages, with the prefixes ${examples(prefixes)}.`, 'Set "tag-prefix" to one of them.');
}
/** The tag name of the highest draft. That tag is made only when the draft is published. */
export async function findDraft({ sources, settings, isIgnored, findings }, scheme) {
    const drafts = await sources.listDrafts();
    const tags = drafts.tags.filter((tag) => !isIgnored(tag));
    const prefix = settings.tagPrefix === '*' ? commonPrefix(tags, scheme) : settings.tagPrefix;
    const { highest } = survey(releasesAmong(tags, { prefix, scheme, isIgnored }, []), undefined);
    if (!highest) {
        const seen = drafts.tags.length === 0
            ? 'No draft release is visible.'
            : `No draft release is in this series: there is only ${examples(drafts.tags)}.`;
        throw new InputError(seen, drafts.tags.length === 0
            ? 'GitHub shows drafts only to a token with "contents: write": grant the job that, and create the draft before this step.'
            : 'Give the draft a tag that is a version, or correct "tag-prefix", "scheme" or "ignore-tags". Drafts show only with "contents: write".');
    }
    if (!drafts.isWhole) {
        findings.push(warning('tag-source', 'GitHub ended the list of releases early, so an old draft may not have been seen.', 'To check a certain draft, pass its tag as "version".'));
    }
    return highest.tag;
}
