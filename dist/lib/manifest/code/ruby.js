// Ruby: the constant `VERSION`, or `STRING` in a module called `VERSION`. Of several, the outermost counts.
import { Budget } from '../expansion.js';
import { Definitions } from './definitions.js';
import { asVersion, evaluate } from './expression.js';
import { addAssignment, meaningsOf, RUBY, statementsOf } from './ruby-module.js';
const VERSION_CONSTANT = /(?:^|::)(?:VERSION|Version)(?:::(?:STRING|String|VERSION))?$/;
/** All constants by their full names, and the names of those that may be the version. */
function constantsOf(source) {
    const constants = new Definitions(source);
    const candidates = new Set();
    for (const statement of statementsOf(source)) {
        const name = /^[A-Z]/.test(statement.first.text) ? addAssignment(constants, statement) : undefined;
        if (name !== undefined && VERSION_CONSTANT.test(name))
            candidates.add(name);
    }
    return { constants, candidates };
}
export async function readRuby(source) {
    const { constants, candidates } = constantsOf(source);
    const budget = new Budget(source, 'constants');
    const valueOf = (constant) => {
        const lookup = async (name, args) => {
            const meanings = args ? [] : meaningsOf(name, constant.modules);
            const other = meanings.map((meaning) => constants.last(meaning, constant.offset)).find(Boolean);
            return other && valueOf(other);
        };
        return evaluate({ source, syntax: RUBY, budget, lookup }, constant);
    };
    const depthOf = (name) => name.replace(VERSION_CONSTANT, '').split('::').filter(Boolean).length;
    const outermost = [...candidates].reduce((least, name) => Math.min(least, depthOf(name)), Infinity);
    let found;
    for (const name of candidates) {
        const constant = depthOf(name) === outermost && constants.last(name);
        if (!constant)
            continue;
        const version = asVersion(await valueOf(constant));
        found ??= version;
        if (version.text !== found.text)
            throw source.computed('it has several VERSION constants', constant.offset);
    }
    if (!found)
        throw source.noVersion('constant VERSION');
    return found;
}
