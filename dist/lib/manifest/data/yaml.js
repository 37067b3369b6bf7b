// YAML: anchors, aliases and merge keys are followed; a key on the way may not be there twice.
import { isAlias, isCollection, isMap, isPair, isScalar, isSeq } from 'yaml';
import { quote } from '../../text/quote.js';
import { Budget } from '../expansion.js';
import { KeyPath } from './key-path.js';
import { YamlDocuments } from './yaml-documents.js';
/** How many values a document may stand for once its aliases are written out. */
const MOST_VALUES = 1_000_000;
const NOT_TEXT = /^(?:~|null|true|false|)$/i;
function offsetOf(node) {
    return node.range?.[0] ?? 0;
}
/** What each alias stands for. Nothing is expanded: the size that it would take is only counted. */
function resolveAliases(source, document) {
    const anchors = new Map();
    const targets = new Map();
    const sizeOf = (node) => {
        if (isPair(node))
            return sizeOf(node.key) + sizeOf(node.value);
        if (isAlias(node)) {
            const anchor = anchors.get(node.source);
            if (anchor)
                targets.set(node, anchor.node);
            return anchor?.size ?? 1;
        }
        if (!isScalar(node) && !isCollection(node))
            return 0;
        // An alias inside its own anchor meets this size.
        const anchor = { node, size: Infinity };
        if (node.anchor)
            anchors.set(node.anchor, anchor);
        const items = isCollection(node) ? node.items : [];
        anchor.size = items.reduce((size, item) => size + sizeOf(item), 1);
        if (anchor.size > MOST_VALUES)
            throw source.endless('aliases', offsetOf(node));
        return anchor.size;
    };
    sizeOf(document.contents);
    return targets;
}
function findIn(source, document, key, isThinned) {
    const targets = resolveAliases(source, document);
    const budget = new Budget(source, 'aliases');
    const follow = (node) => {
        if (!isAlias(node))
            return isScalar(node) || isCollection(node) ? node : undefined;
        if (isThinned)
            throw source.tooCrowded();
        budget.spend(0);
        const target = targets.get(node);
        if (!target)
            throw source.malformed('YAML', `the alias ${quote(node.source)} has no anchor`, offsetOf(node));
        return target;
    };
    const childOf = (parent, name) => {
        if (isSeq(parent))
            return /^\d+$/.test(name) ? follow(parent.items[Number(name)]) : undefined;
        if (!isMap(parent))
            return undefined;
        const named = (wanted) => parent.items.filter((pair) => isScalar(pair.key) && pair.key.value === wanted);
        const [own, again] = named(name);
        if (again)
            throw source.malformed('YAML', `the key ${quote(name)} is there twice`, offsetOf(again.key));
        if (own)
            return follow(own.value);
        for (const { value } of named('<<')) {
            const merged = follow(value);
            for (const item of isSeq(merged) ? merged.items : [merged]) {
                const map = follow(item);
                const inherited = isMap(map) ? childOf(map, name) : undefined;
                if (inherited)
                    return inherited;
            }
        }
        return undefined;
    };
    const top = follow(document.contents);
    return top && key.find(top, childOf);
}
/** Of several documents in one file, those that have the key must agree. */
export function readYamlKey(source, key) {
    const path = new KeyPath(key);
    const documents = new YamlDocuments(source, path);
    let found;
    for (const document of documents.read()) {
        // The parser counts the comments and entries that it was spared into the length of the next key.
        const error = document.errors.find(({ code }) => code !== 'KEY_OVER_1024_CHARS');
        if (error)
            throw source.malformed('YAML', quote(error.message), error.pos[0]);
        const node = findIn(source, document, path, documents.isThinned);
        if (!node)
            continue;
        if (!isScalar(node) || (node.type === 'PLAIN' && NOT_TEXT.test(node.source ?? ''))) {
            throw path.notText(source, offsetOf(node));
        }
        // A block scalar ends in a line break.
        const text = node.type?.startsWith('BLOCK') ? node.source?.trim() : node.source;
        found ??= source.locate(text ?? '', offsetOf(node));
        if (found.text !== text)
            throw source.computed(`its documents differ in ${quote(key)}`, offsetOf(node));
    }
    if (!found)
        throw path.missingFrom(source);
    return found;
}
