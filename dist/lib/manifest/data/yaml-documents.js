// YAML text to documents, within bounds. The parser is fed piece by piece, so that nesting is refused before anything
// recurses, and so that a huge file can shed the entries that do not lead to the version.
import { Composer, CST, Lexer, Parser } from 'yaml';
import { DEEPEST_NESTING } from '../source.js';
/** With this many lexemes in memory, entries begin to be shed; with three times as many, the file is refused. */
const ROOMY = 100_000;
/** Setting up a document costs about as much as this many lexemes. */
const DOCUMENT_COST = 20;
export class YamlDocuments {
    constructor(source, key) {
        /** Whether entries were shed, and perhaps anchors with them. */
        this.isThinned = false;
        this.parser = new Parser();
        this.marks = [];
        this.held = 0;
        this.source = source;
        this.key = key;
    }
    read() {
        // The library's own test for equal keys takes quadratic time. The failsafe schema leaves 1.10 as it is written.
        return new Composer({ uniqueKeys: false, schema: 'failsafe' }).compose(this.tokens(), true);
    }
    *tokens() {
        for (const lexeme of this.lexemes()) {
            this.held += lexeme === CST.DOCUMENT ? DOCUMENT_COST : 1;
            yield* this.parser.next(lexeme);
            this.watch();
        }
        yield* this.parser.end();
    }
    /** All but comments and blank lines, of which the parser would keep every one. */
    *lexemes() {
        let previous = '\n';
        let blank = '';
        for (const lexeme of new Lexer().lex(this.source.text)) {
            // A scalar is announced by a mark, and its text may look like anything.
            const type = previous === CST.SCALAR ? 'text' : CST.tokenType(lexeme);
            if (type === 'space') {
                blank += lexeme;
                continue;
            }
            if (type === 'comment' || (type === 'newline' && previous === '\n')) {
                this.parser.offset += blank.length + lexeme.length;
            }
            else {
                if (blank !== '')
                    yield blank;
                yield lexeme;
                previous = type === 'text' ? '' : lexeme;
            }
            blank = '';
        }
    }
    watch() {
        const { stack, offset } = this.parser;
        if (this.held > 3 * ROOMY)
            throw this.source.tooCrowded();
        // The stack is the document, the open collections, and perhaps a scalar.
        const depth = stack.length - (CST.isCollection(stack.at(-1)) ? 1 : 2);
        const collection = stack[depth];
        if (depth > DEEPEST_NESTING)
            throw this.source.tooDeep(offset);
        if (!CST.isCollection(collection))
            return;
        const mark = this.marks[depth];
        if (mark?.collection === collection) {
            if (mark.items === collection.items.length)
                return;
            if (this.held > ROOMY && this.shedFinishedItem(collection))
                this.held = mark.held;
        }
        this.marks[depth] = { collection, items: collection.items.length, held: this.held };
    }
    shedFinishedItem(collection) {
        const index = collection.items.length - 2;
        // The first item stays, since only it has no comma before it.
        if (index < 1)
            return false;
        const isList = collection.type === 'block-seq' || (collection.type !== 'block-map' && collection.start.source === '[');
        const name = CST.resolveAsScalar(collection.items[index]?.key, false, () => undefined)?.value;
        if (isList ? this.key.hasIndex : name !== undefined && (name === '<<' || this.key.mayUse(name)))
            return false;
        collection.items.splice(index, 1);
        this.isThinned = true;
        return true;
    }
}
