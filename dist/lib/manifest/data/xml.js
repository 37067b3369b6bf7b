// XML. No external entity is ever fetched, and those that the file declares expand within a budget.
import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { quote } from '../../text/quote.js';
import { Budget } from '../expansion.js';
import { KeyPath } from './key-path.js';
import { trimXml } from './xml-trim.js';
const ENTITY_DECLARATION = /<!ENTITY\s+([\w.-]+)\s+(?:"([^"]*)"|'([^']*)')/g;
const ENTITY_REFERENCE = /&[\w.-]+;/g;
/** Expands `&name;`. An entity that is not declared stays as it is: Maven knows those of HTML. */
function entityExpander(source) {
    const declared = new Map();
    for (const [, name = '', ...value] of source.text.matchAll(ENTITY_DECLARATION)) {
        if (!declared.has(`&${name};`))
            declared.set(`&${name};`, value.join(''));
    }
    const budget = new Budget(source, 'entities');
    const expand = (reference) => {
        const value = declared.get(reference);
        if (value === undefined)
            return reference;
        budget.spend(value.length);
        return value.replace(ENTITY_REFERENCE, expand);
    };
    return expand;
}
export class XmlFile {
    /** In a huge file, only the root's children that are `wanted` are there. */
    constructor(file, wanted) {
        const source = (this.source = trimXml(file, wanted));
        try {
            const options = { includeOffsets: true, resolveUndefinedEntity: entityExpander(source) };
            this.root = parseXml(source.text, options).root;
        }
        catch (error) {
            if (!(error instanceof XmlError))
                throw error;
            throw source.malformed('XML', quote(error.message.slice(0, error.message.indexOf(' (line '))), error.pos);
        }
    }
    textOf(element) {
        return this.source.locate(element.text.trim(), element.start);
    }
    /** The child of a name that may be there only once. */
    child(parent, name) {
        const [first, again] = elementsIn(parent, name);
        if (again)
            throw this.source.malformed('XML', `the element ${quote(name)} is there twice`, again.start);
        return first;
    }
    /** The text of an element or attribute. The key may leave out the root element; of equal elements the first counts. */
    versionAt(key) {
        const childOf = (parent, name) => {
            if (!(parent instanceof XmlElement))
                return undefined;
            const attribute = parent.attributes[name];
            return elementsIn(parent, name)[0] ?? (attribute ? this.source.locate(attribute, parent.start) : undefined);
        };
        const found = key.find(new XmlElement('', {}, [this.root]), childOf) ?? key.find(this.root, childOf);
        if (!found)
            throw key.missingFrom(this.source);
        if (!(found instanceof XmlElement))
            return found;
        if (elementsIn(found).length > 0)
            throw key.notText(this.source, found.start);
        return this.textOf(found);
    }
}
/** The child elements, or those of one name. */
export function elementsIn(parent, name) {
    return (parent?.children ?? []).filter((child) => child instanceof XmlElement && (name === undefined || child.name === name));
}
export function readXmlKey(source, key) {
    const path = new KeyPath(key);
    return new XmlFile(source, (name) => path.mayUse(name)).versionAt(path);
}
