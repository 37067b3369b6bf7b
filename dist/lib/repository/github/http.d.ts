export declare const http: typeof import("node:http");
