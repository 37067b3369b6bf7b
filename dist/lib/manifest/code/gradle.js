// build.gradle and build.gradle.kts: the project's `version`, through the script's own variables and the
// gradle.properties beside it.
import { findCodeProperty, findProperty } from '../data/properties.js';
import { Budget } from '../expansion.js';
import { asVersion, evaluate } from './expression.js';
import { ANDROID_CODE, ANDROID_VERSION, definitionsOf, LOCAL_VERSION, OWNER, SUBPROJECTS_VERSION, syntaxOf, } from './gradle-script.js';
const READS_PROPERTY = /^(?:property|findProperty|getProperty|providers\.gradleProperty)$/;
const ROOT_NAME = /^[ \t]*rootProject\.name[ \t]*=[ \t]*["']([^"'$\n]+)["'][ \t;]*(?:$|\/\/)/m;
/** The two places where a name may have its value. */
function valuesOf(source, files) {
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
    return { fromScript, fromProperties };
}
/** Android's `versionCode`. */
export async function findVersionCode(source, files) {
    const code = await valuesOf(source, files).fromScript(ANDROID_CODE);
    if (code)
        return asVersion(code);
    const properties = await files.openFirst(source.directory, ['gradle.properties']);
    return properties && findCodeProperty(properties);
}
/** A script does not name its project: the settings beside it do, or the property that publishing plugins read. */
export async function gradleName(source, files) {
    const properties = await files.openFirst(source.directory, ['gradle.properties']);
    const artifact = properties && (await findProperty(properties, ['POM_ARTIFACT_ID']));
    if (artifact)
        return artifact.text;
    const names = ['settings.gradle.kts', 'settings.gradle'];
    const settings = await files.openFirst(source.directory, source.path.endsWith('.gradle') ? names.reverse() : names);
    return ROOT_NAME.exec(settings?.text ?? '')?.[1];
}
export async function readGradle(source, files) {
    const { fromScript, fromProperties } = valuesOf(source, files);
    const version = (await fromScript('version')) ??
        (await fromScript(SUBPROJECTS_VERSION)) ??
        (await fromScript(ANDROID_VERSION)) ??
        (await fromProperties('version')) ??
        (await fromProperties('VERSION_NAME'));
    if (!version)
        throw source.noVersion('"version" for the project, in the script or in a gradle.properties beside it');
    return asVersion(version);
}
