import { asVersion } from './expression.js';
import { RUBY } from './ruby-module.js';
import { RubyProgram } from './ruby-program.js';
import { isName, isSymbol, nestingOf, Scanner } from './scanner.js';
const CONSTRUCTORS = ['Gem::Specification.new', 'Pod::Spec.new', 'Pod::Specification.new'];
/** `Gem::Specification.new "name", version do |spec|`, with or without brackets. */
function constructorArgument(source, field) {
    const scanner = new Scanner(source.text, RUBY);
    let token = scanner.next();
    while (token.kind !== 'end' && !isName(token, ...CONSTRUCTORS))
        token = scanner.next();
    scanner.take('(');
    const starts = [scanner.at];
    for (let depth = 0; starts.length < 2;) {
        const next = scanner.next();
        if (depth === 0 && (next.kind === 'newline' || isName(next, 'do') || isSymbol(next, '{', ')')))
            return undefined;
        if (next.kind === 'end')
            return undefined;
        depth += nestingOf(next);
        if (depth === 0 && isSymbol(next, ','))
            starts.push(scanner.at);
    }
    return { offset: token.offset, value: starts[field === 'name' ? 0 : 1], isItem: true };
}
async function readField(source, field, files) {
    const program = new RubyProgram(source, files);
    const [assigned, again] = program.assignmentsTo(field);
    if (again)
        throw source.computed(`it sets "${field}" more than once`, again.offset);
    const definition = assigned ?? constructorArgument(source, field);
    if (!definition)
        throw source.noVersion(`"${field}" in its specification`);
    return asVersion(await program.valueOf(source, definition));
}
export function readSpec(source, files) {
    return readField(source, 'version', files);
}
export async function specName(source, files) {
    return (await readField(source, 'name', files)).text;
}
