// What is to be checked, still as text: the first that applies of the input, the draft, the tag and the files.
import { tagOfRef } from '../repository/repository.js';
import { Halted } from '../rules/finding.js';
import { onDemand } from './on-demand.js';
export async function findProposals(context) {
    const { settings, run, namedFiles } = context;
    const tag = (tagOfRef(settings.tag) ?? settings.tag) || (run.tag?.name ?? '');
    const isTagDeleted = settings.tag === '' && run.tag?.change === 'deleted';
    const text = tagOfRef(settings.version) ?? settings.version;
    const typed = { origin: { kind: 'input' }, text, tag, isTagDeleted };
    const only = (proposal) => ({ proposed: [{ proposal, findings: [] }], findings: [] });
    const keyword = settings.version.toLowerCase();
    if (keyword === 'draft')
        return { proposed: [await (await onDemand.drafts()).proposeDraft(typed, context)], findings: [] };
    // `version: ${{ github.ref_name }}` is the tag by another route, and may be skipped as the tag may.
    if (keyword !== 'auto' && (text !== tag || tag === ''))
        return only(typed);
    if (tag !== '')
        return only({ ...typed, origin: { kind: 'tag', tag }, text: tag });
    if (settings.isVersionEmpty && namedFiles.length === 0)
        throw new Halted({ id: 'error', why: 'empty-version' });
    return (await onDemand.fileProposals()).proposeFromFiles(typed, context);
}
