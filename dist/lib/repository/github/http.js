// From Node 22 on, an `import` of node:http reads its `WebSocket` export, and so loads undici. `require` does not.
import { createRequire } from 'node:module';
export const http = createRequire(process.execPath)('node:http');
