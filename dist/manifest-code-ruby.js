'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const expansion = require('./manifest-expansion.js');
const definitions = require('./manifest-code-definitions.js');
const expression = require('./manifest-code-expression.js');
const rubyModule = require('./manifest-code-ruby-module.js');

const VERSION_CONSTANT = /(?:^|::)(?:VERSION|Version)(?:::(?:STRING|String|VERSION))?$/;
function constantsOf(source) {
    const constants = new definitions.Definitions(source);
    const candidates = new Set();
    for (const statement of rubyModule.statementsOf(source)) {
        const name = /^[A-Z]/.test(statement.first.text) ? rubyModule.addAssignment(constants, statement) : undefined;
        if (name !== undefined && VERSION_CONSTANT.test(name))
            candidates.add(name);
    }
    return { constants, candidates };
}
async function readRuby(source) {
    const { constants, candidates } = constantsOf(source);
    const budget = new expansion.Budget(source, 'constants');
    const valueOf = (constant) => {
        const lookup = async (name, args) => {
            const meanings = args ? [] : rubyModule.meaningsOf(name, constant.modules);
            const other = meanings.map((meaning) => constants.last(meaning, constant.offset)).find(Boolean);
            return other && valueOf(other);
        };
        return expression.evaluate({ source, syntax: rubyModule.RUBY, budget, lookup }, constant);
    };
    const depthOf = (name) => name.replace(VERSION_CONSTANT, '').split('::').filter(Boolean).length;
    const outermost = [...candidates].reduce((least, name) => Math.min(least, depthOf(name)), Infinity);
    let found;
    for (const name of candidates) {
        const constant = depthOf(name) === outermost && constants.last(name);
        if (!constant)
            continue;
        const version = expression.asVersion(await valueOf(constant));
        found ??= version;
        if (version.text !== found.text)
            throw source.computed('it has several VERSION constants', constant.offset);
    }
    if (!found)
        throw source.noVersion('constant VERSION');
    return found;
}

exports.readRuby = readRuby;
