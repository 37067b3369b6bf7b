import { XmlElement } from '@rgrove/parse-xml';
import type { Located, Source } from '../source.js';
import { KeyPath } from './key-path.js';
export declare class XmlFile {
    readonly source: Source;
    readonly root: XmlElement;
    /** In a huge file, only the root's children that are `wanted` are there. */
    constructor(file: Source, wanted: (name: string) => boolean);
    textOf(element: XmlElement): Located;
    /** The child of a name that may be there only once. */
    child(parent: XmlElement | undefined, name: string): XmlElement | undefined;
    /** The text of an element or attribute. The key may leave out the root element; of equal elements the first counts. */
    versionAt(key: KeyPath): Located;
}
/** The child elements, or those of one name. */
export declare function elementsIn(parent: XmlElement | undefined, name?: string): XmlElement[];
export declare function readXmlKey(source: Source, key: string): Located;
