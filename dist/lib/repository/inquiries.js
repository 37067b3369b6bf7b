// The questions that most checks never ask, and which source answers each. `sources.ts` loads this on demand.
import { Branches } from './branches.js';
import { CommittedFiles } from './files/committed.js';
import { filesOfCheckout, filesOfJob } from './files/disk.js';
import { withRespelling } from './files/respell.js';
import { readHistory } from './git/history.js';
import { GitObjects } from './git/objects.js';
import { listUncommitted } from './git/working-tree.js';
import { listChanges } from './github/changes.js';
import { GitHubObjects } from './github/objects.js';
import { either, remember, RepositoryError, shortId, } from './repository.js';
import { signatureByGit, signatureByGitHub } from './signature.js';
export class Inquiries {
    #parts;
    #cloneObjects;
    #cloneFiles;
    #changes = new Map();
    #signatures = new Map();
    #loadedApiFiles;
    #history;
    constructor(parts) {
        const { repository, git, github, jobStart } = parts;
        const { workspace } = repository;
        this.disk =
            workspace.isLeftOver && jobStart !== undefined
                ? filesOfJob(workspace, jobStart)
                : filesOfCheckout(repository, git);
        this.branches = new Branches(repository, git, github);
        this.#parts = parts;
        this.#cloneObjects = new GitObjects(git);
        this.#cloneFiles = new CommittedFiles(this.#cloneObjects);
    }
    #apiFiles() {
        return (this.#loadedApiFiles ??= this.#parts
            .github()
            .then(({ client }) => new CommittedFiles(new GitHubObjects(client))));
    }
    filesAt(commit) {
        const cloneFirst = (ask) => either(async () => ask(this.#cloneFiles, await this.#parts.git.requireCommit(commit)), async () => ask(await this.#apiFiles(), commit));
        return withRespelling({
            read: (path) => cloneFirst((files, id) => files.read(id, path)),
            list: (directory) => cloneFirst((files, id) => files.list(id, directory)),
            listAll: () => cloneFirst((files, id) => files.listAll(id)),
            realPath: (path) => cloneFirst((files, id) => files.realPath(id, path)),
        });
    }
    async changedFiles(base, head) {
        const paths = await remember(this.#changes, `${base} ${head}`, () => either(() => this.#cloneObjects.changes(base, head), async () => listChanges(await this.#parts.github(), (await this.#apiFiles()).trees, base, head)));
        if (paths)
            return [...new Set(paths)].sort();
        throw new RepositoryError(`${shortId(head)} and ${shortId(base)} have no history in common.`, 'Check "base".');
    }
    uncommittedFiles() {
        return listUncommitted(this.#parts.git);
    }
    /** Neither stands in for the other: GitHub trusts the keys of its users, and git those of this machine. */
    signatureOf(tag, tags) {
        const { repository, git, github } = this.#parts;
        return remember(this.#signatures, tag, async () => {
            const listed = tags.objectOf?.(tag);
            return repository.hasApi && !tags.isUnpushed(tag)
                ? signatureByGitHub((await github()).tags, tag, listed)
                : signatureByGit(git, tag, listed);
        });
    }
    readHistory() {
        return (this.#history ??= readHistory(this.#parts.git));
    }
}
