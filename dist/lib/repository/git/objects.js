// Trees, files and changes, from a clone.
import { LARGEST_FILE, tooLarge } from '../../manifest/error.js';
import { quote } from '../../text/quote.js';
import { RepositoryError, shortId } from '../repository.js';
/** More than the line that `cat-file --batch` puts before an object. */
const HEADER_BYTES = 128;
/** A larger file is no ordinary manifest, and is read only when it is asked for. */
const LARGEST_READ_AHEAD = 2 ** 20;
/** The blobs in the output of `cat-file --batch`, by id, up to the first answer that is no whole blob. */
function blobsIn(output) {
    const blobs = new Map();
    for (let at = 0;;) {
        const [header, id, size] = /^(\w+) blob (\d+)\n/.exec(output.toString('latin1', at, at + HEADER_BYTES)) ?? [];
        if (header === undefined || id === undefined)
            return blobs;
        const start = at + header.length;
        at = start + Number(size) + 1;
        if (at > output.length)
            return blobs;
        blobs.set(id, output.subarray(start, at - 1));
    }
}
export class GitObjects {
    #git;
    constructor(git) {
        this.#git = git;
    }
    async listTree(id, isRecursive) {
        const args = ['ls-tree', '-z', '--full-tree', ...(isRecursive ? ['-r', '-t'] : []), id];
        // Each is "MODE TYPE ID\tPATH".
        return (await this.#git.records(`list the files of ${shortId(id)}`, args, '\0')).map((record) => {
            const tab = record.indexOf('\t');
            return {
                path: record.slice(tab + 1),
                mode: parseInt(record, 8),
                id: record.slice(record.lastIndexOf(' ', tab) + 1, tab),
            };
        });
    }
    async #read(name, path) {
        const feed = { input: `${name}\n`, mostBytes: LARGEST_FILE + HEADER_BYTES };
        const { status, stdout } = await this.#git.attempt(['cat-file', '--batch', '--follow-symlinks'], feed);
        const [bytes] = blobsIn(stdout).values();
        if (status === 'overflow' || (bytes?.length ?? 0) > LARGEST_FILE)
            throw tooLarge(path);
        return bytes;
    }
    async readDirectly(commit, path) {
        // Git reads one name to a line.
        return /[\0\r\n]/.test(path) ? undefined : this.#read(`${commit}:${path}`, path);
    }
    async readBlob(id, path) {
        const bytes = await this.#read(id, path);
        if (bytes)
            return bytes;
        throw new RepositoryError(`Cannot read ${quote(path)}: the clone has not fetched it.`, 'Check out with no "filter" and no "sparse-checkout".');
    }
    async readBlobs(ids, mostBytes) {
        if (ids.length === 0)
            return new Map();
        const sizes = await this.#git.attempt(['cat-file', '--batch-check', '--buffer'], { input: `${ids.join('\n')}\n` });
        let input = '';
        let total = 0;
        for (const [, id = '', size] of sizes.stdout.toString().matchAll(/^(\w+) blob (\d+)$/gm))
            if (Number(size) <= LARGEST_READ_AHEAD && (total += Number(size)) <= mostBytes)
                input += `${id}\n`;
        return blobsIn((await this.#git.attempt(['cat-file', '--batch', '--buffer'], { input })).stdout);
    }
    /** `undefined` when the two are unrelated. */
    async changes(base, head) {
        const fork = await this.#git.mergeBase(head, base);
        if (fork === undefined)
            return undefined;
        const ends = [await this.#git.requireCommit(fork), await this.#git.requireCommit(head)];
        const args = ['diff-tree', '-r', '-z', '--name-only', '--no-renames', '--ignore-submodules=none', ...ends, '--'];
        return this.#git.records(`list the changes of ${shortId(head)}`, args, '\0');
    }
}
