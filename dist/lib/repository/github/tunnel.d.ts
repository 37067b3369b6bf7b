import type { Agent } from 'node:http';
import type { Proxy } from './proxy.js';
/** Makes `agent`, which serves the origin of `target` alone, open each of its connections through the proxy. */
export declare function tunnelThrough(proxy: Proxy, agent: Agent, target: URL): Promise<void>;
