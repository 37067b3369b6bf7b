'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const main = require('./index.js');

async function settleChainedRun(run, name, listing, repository) {
    const tags = (await listing(name)).tags ?? (await repository.listTags(name));
    const isListed = tags.names.includes(name);
    if (isListed && (await tags.commitOf(name)) === run.commit)
        return { ...run, tag: { name, change: undefined, isMarkedPrerelease: undefined } };
    const mayBeTag = name !== run.defaultBranch && (isListed || main.prefixIn(name) !== undefined);
    if (mayBeTag && (await main.ifReadable(repository.branchTip(name))) === undefined)
        throw new main.Halted({ id: 'error', why: 'lost-ref', name, isMoved: isListed });
    return run;
}

exports.settleChainedRun = settleChainedRun;
