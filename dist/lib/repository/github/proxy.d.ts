export interface Proxy {
    /** It can hold a password, so only its `host` is ever shown. */
    readonly url: URL;
    /** The variable that named it. */
    readonly variable: string;
}
/** `undefined` for a direct connection. Throws when the proxy that applies cannot be used. */
export declare function proxyFor(target: URL, env: NodeJS.ProcessEnv): Proxy | undefined;
