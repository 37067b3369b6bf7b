'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const main = require('./index.js');
const tags = require('./repository-github-tags.js');
const trees = require('./repository-files-trees.js');
const node_fs = require('node:fs');
const node_path = require('node:path');

const PLACES = ['refs/heads/', 'refs/remotes/origin/'];
async function listCloneBranches(git, containing) {
    git.requireOwnRefs();
    const [own, origins] = PLACES;
    const filter = containing === undefined ? [] : [`--contains=${containing}`];
    const args = ['for-each-ref', '--format=%(refname) %(objectname) %(symref)', ...filter, ...PLACES];
    const branches = [];
    let originHead;
    for (const line of await git.records('list the branches of the clone', args, '\n')) {
        const [ref = '', tip = '', target = ''] = line.split(' ');
        const isOrigins = ref.startsWith(origins);
        if (ref !== `${origins}HEAD`)
            branches.push({ name: ref.slice((isOrigins ? origins : own).length), tip, isOrigins });
        else if (target.startsWith(origins))
            originHead = target.slice(origins.length);
    }
    return { branches, originHead };
}
async function findDefaultBranch(git) {
    const { branches, originHead } = await listCloneBranches(git);
    if (originHead !== undefined)
        return originHead;
    const { hasAny } = await git.remotes();
    const usual = branches.filter(({ name, isOrigins }) => isOrigins === hasAny && (name === 'main' || name === 'master'));
    return usual.length === 1 ? usual[0]?.name : undefined;
}
async function listOriginBranches(git) {
    const result = await git.listOrigin('--heads');
    if (result.status !== 0) {
        throw new main.RepositoryError(`Cannot list the branches of origin: ${main.gitComplaint(result)}.`, 'Check the address of origin and the access to it.');
    }
    const lines = result.stdout.toString().matchAll(/^(\w+)\trefs\/heads\/([^\n]+)/gm);
    return new Map(Array.from(lines, ([, tip = '', name = '']) => [name, tip]));
}

const HEADS = 'refs/heads/';
const MOST_LISTINGS = 4;
function decodeRefs(body) {
    return tags.refList(body).flatMap((item) => item.ref.startsWith(HEADS) ? [[item.ref.slice(HEADS.length), tags.idOf(item)]] : []);
}
function decodePage(body) {
    return tags.listWith('name')(body).map(({ name, commit }) => [name, tags.idOf(commit)]);
}
class GitHubBranches {
    #client;
    #listings = new Map();
    #default;
    constructor(client) {
        this.#client = client;
    }
    default() {
        const doing = `find the default branch of ${this.#client.repository}`;
        return (this.#default ??= this.#client.get({ doing, path: '', decode: (body) => tags.text(tags.json(body).default_branch) }));
    }
    async list(starts) {
        const needed = [...new Set(starts)].filter((start) => !starts.some((other) => other !== start && start.startsWith(other)));
        const listings = [];
        try {
            for (const start of needed.length === 0 || needed.length > MOST_LISTINGS ? [''] : needed)
                listings.push(await this.#fetch(tags.matchingRefsPath(`heads/${start}`), decodeRefs, true));
        }
        catch (error) {
            if (!tags.mayPagesHelp(error))
                throw error;
            listings.push(await this.#fetch('branches?per_page=100', decodePage, false));
        }
        return new Map(listings.flat());
    }
    #fetch(path, decode, hasFallback) {
        const doing = `list the branches of ${this.#client.repository}`;
        return main.remember(this.#listings, path, async () => {
            const pages = [];
            for await (const page of this.#client.pages({ doing, path, decode, hasFallback }))
                pages.push(page);
            return pages.flat();
        });
    }
}

const MOST_COMPARISONS = 30;
const FEW_TIPS = 3;
function literalStart(glob) {
    return glob.replace(/[*?].*/s, '');
}
function sharedNumbers(a, b) {
    const [ours, theirs] = [a.match(/\d+/g) ?? [], b.match(/\d+/g) ?? []];
    const firstOther = ours.findIndex((number, at) => number !== theirs[at]);
    return firstOther < 0 ? ours.length : firstOther;
}
class Branches {
    #repository;
    #git;
    #github;
    #apiBranches;
    constructor(repository, git, github) {
        this.#repository = repository;
        this.#git = git;
        this.#github = github;
    }
    #api() {
        return (this.#apiBranches ??= this.#github().then(({ client }) => new GitHubBranches(client)));
    }
    async default() {
        const named = this.#repository.hasApi ? await (await this.#api()).default().catch(main.asRepositoryError) : undefined;
        if (typeof named === 'string')
            return named;
        const known = await main.ifReadable(findDefaultBranch(this.#git));
        if (known === undefined && named)
            throw named;
        return known;
    }
    async find(commit, wanted) {
        const inClone = await this.#searchClone(commit, wanted).catch(main.asRepositoryError);
        if (inClone instanceof main.RepositoryError) {
            const onRemote = () => this.#searchRemote(commit, wanted, new Set());
            return this.#repository.hasApi ? onRemote() : main.either(() => Promise.reject(inClone), onRemote);
        }
        const { found, candidates, cleared, hasRemote } = inClone;
        if (found !== undefined || !(hasRemote || this.#repository.hasApi))
            return { found, candidates };
        const remote = await this.#searchRemote(commit, wanted, cleared);
        return { found: remote.found, candidates: [...new Set([...remote.candidates, ...candidates])].sort() };
    }
    async #searchClone(revision, { globs, matches }) {
        await this.#git.requireHistory();
        const { branches } = await listCloneBranches(this.#git);
        const commit = await this.#git.requireCommit(await main.commitOf(revision));
        const containing = (await listCloneBranches(this.#git, commit)).branches;
        const holders = containing.map(({ name }) => name).filter((name) => matches(name));
        const found = holders.find((name) => globs.includes(name)) ?? holders.sort()[0];
        const counted = branches.filter(({ name, isOrigins }) => (found !== undefined || !isOrigins) && matches(name));
        const cleared = new Set(branches.map(({ tip }) => tip));
        for (const { tip } of containing)
            cleared.delete(tip);
        const hasRemote = found !== undefined || (await this.#git.remotes()).hasAny;
        return { found, candidates: [...new Set(counted.map(({ name }) => name))].sort(), cleared, hasRemote };
    }
    #listRemote(globs) {
        const fromApi = async () => (await this.#api()).list(globs.map(literalStart));
        const fromGit = () => listOriginBranches(this.#git);
        return this.#repository.hasApi ? main.either(fromApi, fromGit) : main.either(fromGit, fromApi);
    }
    async #searchRemote(revision, wanted, cleared) {
        const tips = await this.#listRemote(wanted.globs);
        const candidates = [...tips.keys()].filter((name) => wanted.matches(name)).sort();
        const open = candidates.filter((name) => !cleared.has(tips.get(name) ?? ''));
        if (open.length === 0)
            return { found: undefined, candidates };
        const commit = await main.commitOf(revision);
        const atTip = open.filter((name) => tips.get(name) === commit);
        if (atTip.length > 0)
            return { found: atTip.find((name) => wanted.globs.includes(name)) ?? atTip[0], candidates };
        const compared = new Set();
        let failure;
        for (const name of await this.#likeliestFirst(open, wanted)) {
            const tip = tips.get(name) ?? '';
            if (compared.has(tip))
                continue;
            if (compared.add(tip).size > MOST_COMPARISONS)
                throw failure ?? tooManyBranches(candidates.length);
            const answer = await this.#repository.isAncestor(revision, tip).catch(main.asRepositoryError);
            if (answer === true)
                return { found: name, candidates };
            if (answer !== false)
                failure ??= answer;
        }
        if (failure)
            throw failure;
        return { found: undefined, candidates };
    }
    async #likeliestFirst(names, { globs, version = '' }) {
        const main$1 = names.length > FEW_TIPS ? await main.ifReadable(this.default()) : undefined;
        return names
            .map((name) => ({
            name,
            standing: globs.includes(name) ? 2 : Number(name === main$1),
            shared: sharedNumbers(name, version),
        }))
            .sort((a, b) => b.standing - a.standing || b.shared - a.shared)
            .map(({ name }) => name);
    }
}
function tooManyBranches(count) {
    return new main.RepositoryError(`${count} branches match, and the commit is on none of the ${MOST_COMPARISONS} likeliest. No more are compared one by one.`, 'Narrow "branches", or check out the repository with "fetch-depth: 0".');
}

const MOST_LINKS = 40;
const MOST_KEPT_BYTES = 64 * 2 ** 20;
const FEW_NAMESAKES = 4;
function inSubmodule(path, submodule) {
    return new main.FinalError(`${main.quote(path)} is in the submodule ${main.quote(submodule)}, whose files belong to another repository.`, 'Run the check in that repository, or name a file of this one.');
}
class CommittedFiles {
    #store;
    #contents = new Map();
    #everything = new Map();
    #listings = new Map();
    #namesakes = new Map();
    #batches = new Map();
    #room = MOST_KEPT_BYTES;
    constructor(store) {
        this.#store = store;
        this.trees = new trees.Trees(store);
    }
    read(commit, path) {
        return this.#keep(`${commit}:${path}`, async () => {
            await this.#readAhead(commit, trees.baseName(path));
            if (this.#needsTrees(commit, path)) {
                const isListed = this.#listings.has(`${commit}:${trees.parentOf(path)}`);
                if (isListed && (await this.#isPlainlyAbsent(commit, path)))
                    return undefined;
                const direct = await this.#store.readDirectly(commit, path);
                if (direct || (await this.#isPlainlyAbsent(commit, path)))
                    return direct;
            }
            const entry = await this.#find(commit, path);
            return !entry || entry.mode === trees.FOLDER || entry.mode === trees.SUBMODULE ? undefined : this.#blob(entry);
        });
    }
    async list(commit, directory) {
        const direct = await this.#listDirectly(commit, directory);
        if (direct)
            return direct;
        const entry = await this.#find(commit, directory);
        if (entry?.mode === trees.SUBMODULE)
            throw inSubmodule(directory, entry.path);
        return entry?.mode === trees.FOLDER ? [...(await this.trees.folder(entry.id, entry.path)).keys()] : [];
    }
    async realPath(commit, path) {
        return (await this.#find(commit, path))?.path;
    }
    async listAll(commit) {
        return (await this.#entries(commit)).map(({ path }) => path).sort();
    }
    async #listDirectly(commit, directory) {
        if (!this.#store.listDirectly || !this.#needsTrees(commit, trees.joinPath(directory, '*')))
            return undefined;
        return main.remember(this.#listings, `${commit}:${directory}`, async () => {
            const names = await this.#store.listDirectly?.(commit, directory);
            return names ?? (directory !== '' && (await this.#isPlainlyAbsent(commit, directory)) ? [] : undefined);
        });
    }
    async #isPlainlyAbsent(commit, path) {
        const names = await this.#listDirectly(commit, trees.parentOf(path));
        return names?.includes(trees.baseName(path)) === false;
    }
    #entries(commit) {
        return main.remember(this.#everything, commit, async () => (await this.trees.difference(undefined, commit)).filter(({ mode }) => mode !== trees.SUBMODULE));
    }
    #keep(key, read) {
        return main.remember(this.#contents, key, async () => {
            const bytes = await read();
            if (bytes && bytes.length > this.#room)
                this.#contents.delete(key);
            else
                this.#room -= bytes?.length ?? 0;
            return bytes;
        });
    }
    #blob({ id, path }) {
        return this.#keep(id, () => this.#store.readBlob(id, path));
    }
    async #readAhead(commit, name) {
        const key = `${commit}:${name}`;
        const count = (this.#namesakes.get(key) ?? 0) + 1;
        this.#namesakes.set(key, count);
        if (!this.#store.readBlobs || count <= FEW_NAMESAKES)
            return;
        await main.remember(this.#batches, key, async () => {
            const wanted = (await this.#entries(commit)).filter(({ id, path }) => trees.baseName(path) === name && !this.#contents.has(id));
            const blobs = await this.#store.readBlobs?.([...new Set(wanted.map(({ id }) => id))], this.#room / 2);
            for (const [id, bytes] of blobs ?? [])
                await this.#keep(id, () => Promise.resolve(bytes));
        });
    }
    #needsTrees(commit, path) {
        const names = path.split('/');
        if (names.some((name) => name === '' || name === '.' || name === '..'))
            return false;
        let id = commit;
        for (const name of names) {
            const folder = this.trees.known(id);
            if (!folder)
                return true;
            const entry = folder.get(name);
            if (entry?.mode !== trees.FOLDER)
                return false;
            id = entry.id;
        }
        return false;
    }
    async #find(commit, path) {
        const root = { path: '', mode: trees.FOLDER, id: commit };
        const trail = [];
        const ahead = path.split('/').reverse();
        let links = 0;
        for (let name = ahead.pop(); name !== undefined; name = ahead.pop()) {
            if (name === '' || name === '.')
                continue;
            const here = trail.at(-1) ?? root;
            if (here.mode === trees.SUBMODULE)
                throw inSubmodule(path, here.path);
            if (here.mode !== trees.FOLDER)
                return undefined;
            if (name === '..') {
                if (!trail.pop())
                    throw main.outside(path);
                continue;
            }
            const listed = (await this.trees.folder(here.id, here.path)).get(name);
            if (!listed)
                return undefined;
            const entry = { ...listed, path: trees.joinPath(here.path, name) };
            if (entry.mode !== trees.LINK) {
                trail.push(entry);
                continue;
            }
            if (++links > MOST_LINKS)
                return undefined;
            const target = new TextDecoder().decode(await this.#blob(entry));
            if (target.startsWith('/'))
                throw main.outside(path);
            for (const step of target.split('/').reverse())
                ahead.push(step);
        }
        return trail.at(-1) ?? root;
    }
}

const UNWATCHED = ['-c', 'core.fsmonitor='];
const DOING$1 = 'list the files of the clone';
async function listTracked(git) {
    return (await git.records(DOING$1, [...UNWATCHED, 'ls-files', '-z', '-t', '--stage'], '\0')).map((record) => ({
        path: record.slice(record.indexOf('\t') + 1),
        mode: parseInt(record.slice(2, 8), 8),
        isOmitted: record.startsWith('S'),
    }));
}
async function readOmissions(git) {
    const files = new Set();
    const gateways = new Set();
    const folders = new Map();
    for (const { path, mode, isOmitted } of await listTracked(git)) {
        if (mode === trees.LINK || (mode === trees.SUBMODULE && isOmitted))
            gateways.add(path);
        if (!isOmitted)
            continue;
        files.add(path);
        let directory = '';
        for (const name of path.split('/')) {
            main.remember(folders, directory, () => new Set()).add(name);
            directory = trees.joinPath(directory, name);
        }
    }
    return {
        hasFile: (path) => files.has(path),
        namesIn: (directory) => folders.get(directory) ?? [],
        mayHide: (path) => files.size > 0 && path.split('/').some((_, at, names) => gateways.has(names.slice(0, at + 1).join('/'))),
    };
}
async function listWorkingTree(git) {
    const paths = new Set((await listTracked(git)).filter(({ mode }) => mode !== trees.SUBMODULE).map(({ path }) => path));
    const args = [...UNWATCHED, 'ls-files', '-z', '-t', '--deleted', '--others', '--exclude-standard'];
    for (const record of await git.records(DOING$1, args, '\0')) {
        if (record.startsWith('?') && !record.endsWith('/'))
            paths.add(record.slice(2));
        else
            paths.delete(record.slice(2));
    }
    return [...paths].sort();
}
async function listUncommitted(git) {
    const args = [...UNWATCHED, 'status', '--porcelain', '-z', '--no-renames', '--untracked-files=all'];
    const records = await git.records('find the changes in the working tree', args, '\0');
    return [...new Set(records.map((record) => record.slice(3).replace(/\/$/, '')))].sort();
}

function fold(name) {
    return name.normalize().toLowerCase();
}
async function respell(files, path) {
    let spellings = [''];
    for (const wanted of path.split('/').map(fold)) {
        const longer = [];
        for (const directory of spellings)
            for (const name of await files.list(directory))
                if (fold(name) === wanted)
                    longer.push(trees.joinPath(directory, name));
        spellings = longer;
    }
    for (const other of spellings.sort())
        if (other !== path && (await files.read(other)))
            return other;
    return undefined;
}
function withRespelling(files) {
    return { ...files, respell: (path) => respell(files, path) };
}

function entriesIn(root, directory) {
    try {
        return node_fs.readdirSync(node_path.join(root, directory), { withFileTypes: true });
    }
    catch (error) {
        const { code = '' } = error;
        throw new main.RepositoryError(`Cannot list ${main.quote(directory || '.')} (${code}).`, 'Check its permissions.');
    }
}
function* walk(root, directory) {
    for (const entry of entriesIn(root, directory)) {
        if (isNeverWalked(entry.name))
            continue;
        const path = trees.joinPath(directory, entry.name);
        if (entry.isDirectory())
            yield* walk(root, path);
        else
            yield path;
    }
}
function isNeverWalked(name) {
    return name === '.git' || name === 'node_modules';
}
function filesOfJob(workspace, jobStart) {
    const { root } = workspace;
    const plain = main.filesOnDisk(workspace);
    const isNew = (path) => main.isWrittenSince(main.statsOf(node_path.join(root, path)), jobStart);
    let written;
    const all = () => (written ??= [...walk(root, '')].filter(isNew).sort());
    const shows = (path) => main.statsOf(node_path.join(root, path))?.isDirectory() ? all().some((each) => each.startsWith(`${path}/`)) : isNew(path);
    return withRespelling({
        realPath: plain.realPath,
        read: async (path) => (isNew(path) ? plain.read(path) : undefined),
        list: async (directory) => (await plain.list(directory)).filter((name) => shows(trees.joinPath(directory, name))),
        listAll: () => Promise.resolve().then(() => [...all()]),
    });
}
function filesOfCheckout(repository, git) {
    const { workspace } = repository;
    const plain = main.filesOnDisk(workspace);
    const isSparse = main.mayBeSparse(workspace);
    const committed = async () => repository.filesAt(await repository.head());
    let omissions;
    const omitted = () => (omissions ??= readOmissions(git));
    return withRespelling({
        realPath: async (path) => (await plain.realPath(path)) ?? (isSparse ? (await committed()).realPath(path) : undefined),
        async read(path) {
            const bytes = await plain.read(path);
            if (bytes || !isSparse)
                return bytes;
            const { hasFile, mayHide } = await omitted();
            return hasFile(path) || mayHide(path) ? (await committed()).read(path) : undefined;
        },
        async list(directory) {
            const names = await plain.list(directory);
            if (!isSparse)
                return names;
            const { namesIn, mayHide } = await omitted();
            const more = mayHide(directory) ? await (await committed()).list(directory) : namesIn(directory);
            return [...new Set([...names, ...more])].sort();
        },
        async listAll() {
            try {
                if (workspace.hasClone)
                    return await listWorkingTree(git);
            }
            catch (error) {
                if (isSparse || !(error instanceof main.GitMissingError))
                    throw error;
            }
            return [...walk(workspace.root, '')].sort();
        },
    });
}

const TABLED_CHAINS = 64;
const NONE = -1;
const NEVER = 2 ** 31 - 1;
class CommitGraph {
    #parents;
    #chains;
    #heirs;
    #tables = new Map();
    #lastShared = new Map();
    constructor(parents, tabledChains = TABLED_CHAINS) {
        const count = parents.length;
        this.#parents = parents;
        const lengths = new Int32Array(count).fill(1);
        const lengthAt = (commit) => lengths[commit] ?? 0;
        this.#heirs = new Int32Array(count).fill(NONE);
        for (let commit = count - 1; commit >= 0; commit--) {
            const parent = parents[commit]?.[0];
            if (parent === undefined || lengthAt(commit) < lengthAt(parent))
                continue;
            lengths[parent] = lengthAt(commit) + 1;
            this.#heirs[parent] = commit;
        }
        const starts = [...parents.keys()].filter((commit) => this.#heirs[parents[commit]?.[0] ?? NONE] !== commit);
        this.#chains = new Int32Array(count).fill(NONE);
        for (const start of starts.sort((a, b) => lengthAt(b) - lengthAt(a)).slice(0, tabledChains))
            for (let commit = start; commit !== NONE; commit = this.#heirs[commit] ?? NONE)
                this.#chains[commit] = start;
    }
    isAncestor(ancestor, commit) {
        return this.#has(this.#reach(commit, ancestor), ancestor);
    }
    mergeBase(a, b) {
        const [ours, theirs] = [this.#reach(a, 0), this.#reach(b, 0)];
        let best = NONE;
        for (const commit of ours.walked)
            if (commit > best && this.#has(theirs, commit))
                best = commit;
        for (const commit of theirs.walked)
            if (commit > best && this.#has(ours, commit))
                best = commit;
        for (const [ourChain, ourTop] of ours.met) {
            for (const [theirChain, theirTop] of theirs.met) {
                const [one, other] = [this.#table(ourChain), this.#table(theirChain)];
                const lastShared = main.remember(this.#lastShared, `${ourChain} ${theirChain}`, () => one.findLastIndex((first, commit) => first !== NEVER && other[commit] !== NEVER));
                for (let commit = Math.min(ourTop, theirTop, lastShared); commit > best; commit--)
                    if ((one[commit] ?? NEVER) <= ourTop && (other[commit] ?? NEVER) <= theirTop)
                        best = commit;
            }
        }
        return best === NONE ? undefined : best;
    }
    #reach(start, floor) {
        const walked = new Set();
        const met = new Map();
        const pending = [start];
        for (let commit = pending.pop(); commit !== undefined; commit = pending.pop()) {
            if (commit < floor || walked.has(commit))
                continue;
            const chain = this.#chains[commit] ?? NONE;
            if (chain === NONE) {
                walked.add(commit);
                for (const parent of this.#parents[commit] ?? [])
                    pending.push(parent);
            }
            else
                met.set(chain, Math.max(commit, met.get(chain) ?? NONE));
        }
        return { walked, met };
    }
    #has({ walked, met }, commit) {
        for (const [chain, top] of met)
            if ((this.#table(chain)[commit] ?? NEVER) <= top)
                return true;
        return walked.has(commit);
    }
    #table(chain) {
        return main.remember(this.#tables, chain, () => {
            const table = new Int32Array(this.#parents.length).fill(NEVER);
            for (let link = chain; link !== NONE; link = this.#heirs[link] ?? NONE) {
                const pending = [link];
                for (let commit = pending.pop(); commit !== undefined; commit = pending.pop()) {
                    if (table[commit] !== NEVER)
                        continue;
                    table[commit] = link;
                    for (const parent of this.#parents[commit] ?? [])
                        pending.push(parent);
                }
            }
            return table;
        });
    }
}

const DOING = 'read the history';
const TIPS = ['--tags', '--branches', '--remotes=origin'];
const LIST_COMMITS = ['rev-list', '--timestamp', '--parents', '--date-order', '--reverse', ...TIPS, '--'];
function numberOf({ numbers }, id) {
    const number = numbers.get(id);
    if (number !== undefined)
        return number;
    throw new main.RepositoryError(`Commit ${main.shortId(id)} is on no tag or branch of the clone.`, 'Fetch it, or name another.');
}
async function listCommits(git) {
    const commits = { ids: [], numbers: new Map(), dates: [], parents: [] };
    for (const line of await git.records(DOING, LIST_COMMITS, '\n')) {
        const [date, id = '', ...parents] = line.split(' ');
        commits.numbers.set(id, commits.ids.push(id) - 1);
        commits.dates.push(Number(date));
        commits.parents.push(parents.map((parent) => numberOf(commits, parent)));
    }
    return commits;
}
async function listRefs(git) {
    const refs = { tags: new Map(), branches: new Map() };
    const output = (await git.ask(DOING, ['show-ref', '--dereference']))?.toString() ?? '';
    for (const [, id = '', place, name = ''] of output.matchAll(/^(\w+) refs\/(tags|heads|remotes\/origin)\/([^\n^]+)/gm)) {
        if (place === 'tags')
            refs.tags.set(name, { id: refs.tags.get(name)?.id ?? id, target: id });
        else if (name !== 'HEAD')
            refs.branches.set(name, id);
    }
    if (refs.tags.size > main.MOST_TAGS)
        throw main.tooManyTags();
    return refs;
}
async function listTaggerDates(git) {
    const args = ['for-each-ref', '--format=%(refname:strip=2) %(taggerdate:unix)', 'refs/tags/'];
    return new Map((await git.records(DOING, args, '\n')).map((line) => line.split(' ')));
}
async function readHistory(git) {
    git.requireOwnRefs();
    git.startAside(LIST_COMMITS);
    await git.requireHistory();
    const refs = await listRefs(git);
    const hasAnnotated = [...refs.tags.values()].some(({ id, target }) => id !== target);
    const taggerDates = hasAnnotated ? await listTaggerDates(git) : undefined;
    const commits = await listCommits(git);
    const tags = [];
    for (const [name, { id, target }] of refs.tags) {
        const number = commits.numbers.get(target);
        if (number === undefined)
            continue;
        const date = Number(taggerDates?.get(name) || commits.dates[number]);
        tags.push({ name, commit: target, date, isAnnotated: id !== target });
    }
    const graph = new CommitGraph(commits.parents);
    const at = (id) => numberOf(commits, id);
    return {
        tags,
        branches: refs.branches,
        isAncestor: (a, b) => graph.isAncestor(at(a), at(b)),
        mergeBase: (a, b) => commits.ids[graph.mergeBase(at(a), at(b)) ?? -1],
    };
}

const HEADER_BYTES = 128;
const LARGEST_READ_AHEAD = 2 ** 20;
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
class GitObjects {
    #git;
    constructor(git) {
        this.#git = git;
    }
    async listTree(id, isRecursive) {
        const args = ['ls-tree', '-z', '--full-tree', ...(isRecursive ? ['-r', '-t'] : []), id];
        return (await this.#git.records(`list the files of ${main.shortId(id)}`, args, '\0')).map((record) => {
            const tab = record.indexOf('\t');
            return {
                path: record.slice(tab + 1),
                mode: parseInt(record, 8),
                id: record.slice(record.lastIndexOf(' ', tab) + 1, tab),
            };
        });
    }
    async #read(name, path) {
        const feed = { input: `${name}\n`, mostBytes: main.LARGEST_FILE + HEADER_BYTES };
        const { status, stdout } = await this.#git.attempt(['cat-file', '--batch', '--follow-symlinks'], feed);
        const [bytes] = blobsIn(stdout).values();
        if (status === 'overflow' || (bytes?.length ?? 0) > main.LARGEST_FILE)
            throw main.tooLarge(path);
        return bytes;
    }
    async readDirectly(commit, path) {
        return /[\0\r\n]/.test(path) ? undefined : this.#read(`${commit}:${path}`, path);
    }
    async readBlob(id, path) {
        const bytes = await this.#read(id, path);
        if (bytes)
            return bytes;
        throw new main.RepositoryError(`Cannot read ${main.quote(path)}: the clone has not fetched it.`, 'Check out with no "filter" and no "sparse-checkout".');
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
    async changes(base, head) {
        const fork = await this.#git.mergeBase(head, base);
        if (fork === undefined)
            return undefined;
        const ends = [await this.#git.requireCommit(fork), await this.#git.requireCommit(head)];
        const args = ['diff-tree', '-r', '-z', '--name-only', '--no-renames', '--ignore-submodules=none', ...ends, '--'];
        return this.#git.records(`list the changes of ${main.shortId(head)}`, args, '\0');
    }
}

const MOST_COMPARED_FILES = 300;
function pathsOf({ filename, previous_filename: previous, status }) {
    return status === 'renamed' ? [tags.text(filename), tags.text(previous)] : [tags.text(filename)];
}
function decode(body) {
    const reply = tags.json(body);
    const { files } = reply;
    const isWhole = Array.isArray(files) && files.length < MOST_COMPARED_FILES;
    return { comparison: tags.comparisonOf(reply), paths: isWhole ? files.flatMap(pathsOf) : undefined };
}
async function listChanges(github, trees, base, head) {
    const doing = `list the changes of ${main.shortId(head)}`;
    const reply = await main.ifReadable(github.client.get({ doing, path: tags.comparePath(base, head), decode, hasFallback: true }));
    if (reply)
        github.noteComparison(base, head, reply.comparison);
    if (reply?.paths)
        return reply.paths;
    const fork = await github.mergeBase(head, base);
    return fork === undefined ? undefined : (await trees.difference(fork, head)).map(({ path }) => path);
}

const MOST_TREES = 500;
const MOST_LISTED = 1000;
function decodeContents(body) {
    const entry = tags.json(body);
    if (Array.isArray(entry))
        return { type: 'dir', names: entry.map((item) => tags.text(item.name)) };
    if (tags.text(entry.type) === 'file')
        tags.text(entry.content);
    return entry;
}
function contentsPath(commit, path) {
    return `contents${path && '/'}${tags.encodeRef(path)}?ref=${encodeURIComponent(commit)}`;
}
function decodeBlob(body) {
    const { content, size } = tags.json(body);
    const bytes = Buffer.from(tags.text(content), 'base64');
    return bytes.length === size ? bytes : undefined;
}
class GitHubObjects {
    #client;
    #largeBlobs = new Set();
    #treeCount = 0;
    constructor(client) {
        this.#client = client;
    }
    async listTree(id, isRecursive) {
        if (++this.#treeCount > MOST_TREES) {
            throw new main.RepositoryError(`Listing the files through GitHub's API takes more than ${MOST_TREES} requests, which is the limit.`, 'Check out the repository with "fetch-depth: 0".');
        }
        const { entries, isWhole } = await this.#client.get({
            doing: `list the files of ${main.shortId(id)}`,
            path: `git/trees/${encodeURIComponent(id)}${isRecursive ? '?recursive=1' : ''}`,
            decode: (body) => {
                const { tree, truncated } = tags.json(body);
                if (typeof truncated !== 'boolean')
                    return undefined;
                return { entries: tree.map((item) => this.#entryOf(item)), isWhole: !truncated };
            },
        });
        return isWhole ? entries : undefined;
    }
    #entryOf(item) {
        const id = tags.idOf(item);
        if (Number(item.size) > main.LARGEST_FILE)
            this.#largeBlobs.add(id);
        return { path: tags.text(item.path), mode: parseInt(tags.text(item.mode), 8), id };
    }
    async readBlob(id, path) {
        if (this.#largeBlobs.has(id))
            throw main.tooLarge(path);
        const bytes = await this.#client.get({ doing: `read ${main.quote(path)}`, path: `git/blobs/${id}`, decode: decodeBlob });
        if (bytes.length > main.LARGEST_FILE)
            throw main.tooLarge(path);
        return bytes;
    }
    #contents(request) {
        return this.#client.get({ ...request, decode: decodeContents }).catch((error) => {
            if (!tags.hasStatus(error, 404))
                throw error;
            return undefined;
        });
    }
    async listDirectly(commit, directory) {
        const entry = await this.#contents({
            doing: `list ${main.quote(directory || '.')} at ${main.shortId(commit)}`,
            path: contentsPath(commit, directory),
        });
        const names = entry?.names;
        return names && names.length < MOST_LISTED ? names : undefined;
    }
    async readDirectly(commit, path) {
        const request = { doing: `read ${main.quote(path)} at ${main.shortId(commit)}`, path: contentsPath(commit, path) };
        const entry = await this.#contents(request);
        if (entry?.type !== 'file')
            return undefined;
        if (Number(entry.size) > main.LARGEST_FILE)
            throw main.tooLarge(path);
        if (entry.encoding === 'base64')
            return Buffer.from(tags.text(entry.content), 'base64');
        const decode = (body) => (body.length === entry.size ? body : undefined);
        return this.#client.get({ ...request, accept: 'application/vnd.github.raw+json', decode });
    }
}

const UNDECIDED = ['gpgverify_error', 'gpgverify_unavailable', 'ocsp_error', 'ocsp_pending'];
const SIGNATURE_START = /^-----BEGIN (?:PGP SIGNATURE|PGP MESSAGE|SSH SIGNATURE|SIGNED MESSAGE)-----/m;
const ASK_GITHUB = 'or pass "token", so that GitHub is asked';
const REFUSALS = [
    [/^\[GNUPG:\] BADSIG |incorrect signature/m, 'the signature does not match the tag'],
    [/^\[GNUPG:\] EXP(KEY)?SIG |key has expired/m, 'the key or the signature has expired'],
    [/^\[GNUPG:\] REVKEYSIG |key is revoked/im, 'the key was revoked'],
    [/^\[GNUPG:\] NODATA |Couldn't parse signature|sig_\w+: .*(invalid format|missing)/m, 'the signature is malformed'],
];
const LACKS = [
    [
        /cannot (run|spawn|exec)/,
        'the program that checks it is missing',
        'Install gpg, or ssh-keygen for an SSH signature',
    ],
    [
        /allowedSignersFile|Unable to open allowed keys/,
        'git has no list of allowed signers',
        'Point the git setting gpg.ssh.allowedSignersFile at a file of the keys that may sign',
    ],
    [
        /No principal matched/,
        'its key is not among the allowed signers',
        'If you trust the key, add it to the file that gpg.ssh.allowedSignersFile names',
    ],
    [/^\[GNUPG:\] NO_PUBKEY /m, "gpg does not have the signer's key", 'If you trust the key, import it (gpg --import)'],
];
function misnamed(name) {
    return { kind: 'refused', reason: `it was made as the tag ${main.quote(name)}` };
}
function unchecked(tag, cause, cure, isPassing = false) {
    return new main.RepositoryError(`Cannot check the signature of ${main.quote(tag)}: ${cause}.`, cure, isPassing);
}
async function signatureByGitHub(tags$1, tag, listed) {
    const target = listed ? { sha: listed.id, type: listed.isAnnotated ? 'tag' : 'commit' } : await tags$1.targetOf(tag);
    if (target.type !== 'tag')
        return { kind: 'lightweight' };
    const { tag: name, verification } = await tags$1.annotation(tag, tags.idOf(target));
    const { verified, reason } = (verification ?? {});
    if (typeof name !== 'string' || typeof reason !== 'string')
        throw unchecked(tag, 'GitHub gave no verdict on it', 'Set "tags-from" to local, so that git checks it.');
    if (name !== tag)
        return misnamed(name);
    if (verified === true)
        return { kind: 'verified' };
    if (reason === 'unsigned')
        return { kind: 'unsigned' };
    if (UNDECIDED.includes(reason))
        throw unchecked(tag, `GitHub said ${main.quote(reason)}`, 'Run the check again later.', true);
    return { kind: 'refused', reason: `GitHub said ${main.quote(reason)}` };
}
function verdictOf(tag, result) {
    if (result.status === 0)
        return { kind: 'verified' };
    const [, reason] = REFUSALS.find(([sign]) => sign.test(result.stderr)) ?? [];
    if (reason !== undefined)
        return { kind: 'refused', reason };
    const [, cause = main.gitComplaint(result), cure = 'Make "git verify-tag" work in this clone'] = LACKS.find(([sign]) => sign.test(result.stderr)) ?? [];
    throw unchecked(tag, cause, `${cure}, ${ASK_GITHUB}.`);
}
async function signatureByGit(git, tag, listed) {
    if (listed?.isAnnotated === false)
        return { kind: 'lightweight' };
    if (!listed)
        git.requireOwnRefs();
    const { stdout } = await git.attempt(['cat-file', '--batch'], { input: `${listed?.id ?? `refs/tags/${tag}`}\n` });
    const object = stdout.toString();
    const [, id, type] = /^(\w+) (\w+) \d+\n/.exec(object) ?? [];
    if (id === undefined) {
        throw unchecked(tag, listed ? 'the clone lacks the annotated tag that origin has' : 'the clone does not have that tag', `Fetch it (git fetch --force --tags; actions/checkout before 6.0.2 drops the annotation), ${ASK_GITHUB}.`);
    }
    if (type !== 'tag')
        return { kind: 'lightweight' };
    const name = /\ntag ([^\n]*)/.exec(object)?.[1] ?? '';
    if (name !== tag)
        return misnamed(name);
    if (!SIGNATURE_START.test(object))
        return { kind: 'unsigned' };
    return verdictOf(tag, await git.attempt(['verify-tag', '--raw', id]));
}

class Inquiries {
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
        const cloneFirst = (ask) => main.either(async () => ask(this.#cloneFiles, await this.#parts.git.requireCommit(commit)), async () => ask(await this.#apiFiles(), commit));
        return withRespelling({
            read: (path) => cloneFirst((files, id) => files.read(id, path)),
            list: (directory) => cloneFirst((files, id) => files.list(id, directory)),
            listAll: () => cloneFirst((files, id) => files.listAll(id)),
            realPath: (path) => cloneFirst((files, id) => files.realPath(id, path)),
        });
    }
    async changedFiles(base, head) {
        const paths = await main.remember(this.#changes, `${base} ${head}`, () => main.either(() => this.#cloneObjects.changes(base, head), async () => listChanges(await this.#parts.github(), (await this.#apiFiles()).trees, base, head)));
        if (paths)
            return [...new Set(paths)].sort();
        throw new main.RepositoryError(`${main.shortId(head)} and ${main.shortId(base)} have no history in common.`, 'Check "base".');
    }
    uncommittedFiles() {
        return listUncommitted(this.#parts.git);
    }
    signatureOf(tag, tags) {
        const { repository, git, github } = this.#parts;
        return main.remember(this.#signatures, tag, async () => {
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

exports.Inquiries = Inquiries;
