import { RouteError } from './error.js';
/** What Node said of a connection to `peer`, whose address comes from `variable`. */
export declare function connectionFault(error: NodeJS.ErrnoException, peer: string, url: URL, variable: string): RouteError;
/** The failure carries no `status`, since a proxy's 404 says nothing of the repository. */
export declare function proxyRefusal(status: number, url: URL, variable: string, target: string): RouteError;
export declare function unusableProxy(variable: string): RouteError;
export declare function badRedirect(how: string): RouteError;
