// What is to be checked, still as text: the first that applies of the input, the draft, the tag and the files.
import { tagOfRef } from '../repository/repository.js';
import { Halted } from '../rules/finding.js';
import { onDemand } from './on-demand.js';
export async function findProposal(context) {
    const { settings, run, namedFiles } = context;
    const tag = (tagOfRef(settings.tag) ?? settings.tag) || (run.tag?.name ?? '');
    const isTagDeleted = settings.tag === '' && run.tag?.change === 'deleted';
    const propose = (origin, text) => ({ origin, text, tag, isTagDeleted });
    const keyword = settings.version.toLowerCase();
    const literal = tagOfRef(settings.version) ?? settings.version;
    if (keyword === 'draft') {
        const { draft, findings } = await (await onDemand.drafts()).findDraft(context);
        return { proposal: { ...propose({ kind: 'draft', tag: draft.tag }, draft.tag), draft }, findings };
    }
    // `version: ${{ github.ref_name }}` is the tag by another route, and may be skipped as the tag may.
    if (keyword !== 'auto' && (literal !== tag || tag === ''))
        return { proposal: propose({ kind: 'input' }, literal), findings: [] };
    if (tag !== '')
        return { proposal: propose({ kind: 'tag', tag }, tag), findings: [] };
    if (settings.isVersionEmpty && namedFiles.length === 0)
        throw new Halted({ id: 'error', why: 'empty-version' });
    const { files, findings } = await (await onDemand.files()).readVersionFiles(context, tag);
    const [{ text, file, line }] = files.versions;
    return { proposal: { ...propose({ kind: 'file', file, line }, text), files }, findings };
}
