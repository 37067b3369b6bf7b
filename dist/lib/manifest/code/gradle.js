// build.gradle and build.gradle.kts: the project's `version`, through the script's own variables and the
// gradle.properties beside it.
import { findProperty } from '../data/properties.js';
import { Budget } from '../expansion.js';
import { asVersion, evaluate } from './expression.js';
import { ANDROID_VERSION, definitionsOf, LOCAL_VERSION, OWNER, SUBPROJECTS_VERSION, syntaxOf } from './gradle-script.js';
const READS_PROPERTY = /^(?:property|findProperty|getProperty|providers\.gradleProperty)$/;
export async function readGradle(source, files) {
    const definitions = definitionsOf(source);
    const budget = new Budget(source, 'variables');
    const fromProperties = async (name) => {
        const properties = await files.openFirst(source.directory, ['gradle.properties']);
        const value = properties && (await findProperty(properties, [name], budget));
        return value && { ...value, kind: 'text' };
    };
    const fromScript = async (name, before) => {
        const definition = definitions.last(name, before);
        if (!definition)
            return undefined;
        const lookup = async (written, args) => {
            const own = written.replace(OWNER, '');
            const other = args ? READS_PROPERTY.test(own) && args.length === 1 && args[0]?.text : own;
            if (!other)
                return undefined;
            const local = written === 'version' ? await fromScript(LOCAL_VERSION, definition.offset) : undefined;
            const set = local ?? (own.startsWith('providers') ? undefined : await fromScript(other, definition.offset));
            return set ?? fromProperties(other);
        };
        return evaluate({ source, syntax: syntaxOf(source), budget, lookup }, definition);
    };
    const version = (await fromScript('version')) ??
        (await fromScript(SUBPROJECTS_VERSION)) ??
        (await fromScript(ANDROID_VERSION)) ??
        (await fromProperties('version')) ??
        (await fromProperties('VERSION_NAME'));
    if (!version)
        throw source.noVersion('"version" for the project, in the script or in a gradle.properties beside it');
    return asVersion(version);
}
