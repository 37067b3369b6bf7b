// Branches, from a clone and from its origin.
import { gitComplaint } from './process.js';
import { RepositoryError } from '../repository.js';
const PLACES = ['refs/heads/', 'refs/remotes/origin/'];
/** All of them, or those that have the commit `containing`. */
export async function listCloneBranches(git, containing) {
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
/** actions/checkout sets no origin/HEAD. Then the name tells, unless both of the usual ones are there. */
export async function findDefaultBranch(git) {
    const { branches, originHead } = await listCloneBranches(git);
    if (originHead !== undefined)
        return originHead;
    const { hasAny } = await git.remotes();
    const usual = branches.filter(({ name, isOrigins }) => isOrigins === hasAny && (name === 'main' || name === 'master'));
    return usual.length === 1 ? usual[0]?.name : undefined;
}
/** The tip of each branch that origin has now. */
export async function listOriginBranches(git) {
    const result = await git.listOrigin('--heads');
    if (result.status !== 0) {
        throw new RepositoryError(`Cannot list the branches of origin: ${gitComplaint(result)}.`, 'Check the address of origin and the access to it.');
    }
    const lines = result.stdout.toString().matchAll(/^(\w+)\trefs\/heads\/([^\n]+)/gm);
    return new Map(Array.from(lines, ([, tip = '', name = '']) => [name, tip]));
}
