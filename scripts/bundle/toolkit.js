// @actions/github loads undici, a second HTTP client and a table of every endpoint, whether or not they are used.
// src/repository/github/octokit.ts brings its own `fetch` and names its own paths, so they are replaced by empty shells.
import { packageOf } from './names.js'

/** Each holds just the public names that @actions/github imports. Should it come to want another, the build fails. */
const SHELLS = new Map([
  ['undici', 'export const fetch = undefined'],
  ['@actions/http-client', 'export class HttpClient { getAgent() {} getAgentDispatcher() {} }'],
  ['@octokit/plugin-paginate-rest', 'export function paginateRest() {}'],
  ['@octokit/plugin-rest-endpoint-methods', 'export function restEndpointMethods() {}'],
])
const MARK = '\0shell:'

const isToolkit = (id = '') => packageOf(id)?.name === '@actions/github'

export const leanToolkit = {
  name: 'lean-toolkit',
  resolveId: (source, importer) => (SHELLS.has(source) && isToolkit(importer) ? MARK + source : null),
  load: (id) => (id.startsWith(MARK) ? SHELLS.get(id.slice(MARK.length)) : null),
  // On import it also parses the event's file twice, for a `context` that can be dropped as long as nobody reads it.
  transform: (code, id) => (isToolkit(id) ? code.replaceAll('new Context.Context()', '/*#__PURE__*/ $&') : null),
}
