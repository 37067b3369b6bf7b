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
/** A decoder for a list in which every item has the text field `key`. */
export function listWith(key) {
    return (body) => {
        const list = json(body);
        if (!Array.isArray(list))
            throw new TypeError('The reply is no list.');
        for (const item of list)
            text(item[key]);
        return list;
    };
}
