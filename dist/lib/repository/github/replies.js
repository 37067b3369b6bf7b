// Decoders for the API's replies. Each throws on a body of another shape, which the client takes for a failed request.
export function json(body) {
    return JSON.parse(body.toString());
}
export function text(value) {
    if (typeof value !== 'string')
        throw new TypeError('The reply lacks a field.');
    return value;
}
/** The id in a `{ sha }` object. It goes into URLs and into git's arguments. */
export function idOf(object) {
    const id = text(object.sha);
    if (!/^[0-9a-f]{40,64}$/.test(id))
        throw new TypeError('The reply has no object id.');
    return id;
}
function parseList(source, key) {
    const list = JSON.parse(source);
    if (!Array.isArray(list))
        throw new TypeError('The reply is no list.');
    for (const item of list)
        text(item[key]);
    return list;
}
/** A decoder for a list in which every item has the text field `key`. */
export function listWith(key) {
    return (body) => parseList(body.toString(), key);
}
/** Quotes inside a JSON string are escaped, so this can only stand between two items. */
const BETWEEN_REFS = ',{"ref":';
const BATCH_BYTES = 2 ** 16;
/** A list of refs can be tens of megabytes, mostly URLs. It is parsed in batches, so that those never pile up. */
export function refList(body) {
    const refs = [];
    for (let start = 0, end = 0; end >= 0; start = end + 1) {
        end = body.indexOf(BETWEEN_REFS, start + BATCH_BYTES);
        const batch = end < 0 ? body.toString('utf8', start) : `${body.toString('utf8', start, end)}]`;
        for (const { ref, object } of parseList(start === 0 ? batch : `[${batch}`, 'ref')) {
            const target = object;
            refs.push({ ref, sha: target?.sha, type: target?.type });
        }
    }
    return refs;
}
/** The `status` of a comparison describes its head. */
export function comparisonOf({ status, merge_base_commit: mergeBase }) {
    if (!['ahead', 'behind', 'identical', 'diverged'].includes(text(status)))
        throw new TypeError('The status is unknown.');
    return {
        mergeBase: idOf(mergeBase),
        headHasBase: status === 'ahead' || status === 'identical',
        baseHasHead: status === 'behind' || status === 'identical',
    };
}
