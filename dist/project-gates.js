'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const pathGlob = require('./rules-path-glob.js');
const main = require('./index.js');

async function branchGate({ proposal, underCheck, version }, tags, context) {
    const { settings, run, repository } = context;
    const wanted = settings.branches;
    if (wanted.length === 0)
        return [];
    const globs = wanted.map((glob) => glob.replace(/^(!?)refs\/heads\//, '$1').replace(/^\*$/, '**'));
    const matches = pathGlob.globListMatcher(globs);
    const base = underCheck === undefined && !proposal.target ? run.pull?.baseBranch : undefined;
    if (base !== undefined)
        return matches(base) ? [] : [{ id: 'wrong-branch', wanted, base, isNoneThere: false }];
    const commit = await main.commitUnderCheck(proposal, underCheck, tags, context);
    const starts = globs.filter((glob) => !glob.startsWith('!')).map((glob) => glob.replace(/[[{\\].*/s, '*'));
    const { found, candidates } = await repository.findBranch(commit, {
        globs: starts.length > 0 ? starts : ['*'],
        matches,
        version: version.toString(),
    });
    return found === undefined ? [{ id: 'wrong-branch', wanted, base, isNoneThere: candidates.length === 0 }] : [];
}
async function signatureGate({ underCheck: tag }, tags, { settings, repository }) {
    if (!settings.signed)
        return [];
    if (tag === undefined)
        return [{ id: 'unused-input', why: 'signed' }];
    const signature = await repository.signatureOf(tag, tags ?? (await repository.listTags(tag)));
    if (signature.kind === 'verified')
        return [];
    return [
        {
            id: 'unsigned',
            tag,
            isLightweight: signature.kind === 'lightweight',
            reason: signature.kind === 'refused' ? signature.reason : undefined,
        },
    ];
}
const GATES = [branchGate, signatureGate].map((gate) => async (...given) => ({
    findings: await gate(...given),
}));

exports.GATES = GATES;
