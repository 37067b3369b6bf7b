#!/usr/bin/env node
import { main } from './main.js';
for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error) => {
        // A reader that closes the pipe, as `head` does, has what it wanted. The exit code still tells the verdict.
        if (error.code === 'EPIPE')
            return;
        if (stream === process.stdout)
            process.stderr.write(`version-ratchet: Cannot write the result (${error.code ?? ''}).\n`);
        process.exit(2);
    });
}
process.exitCode = await main(process.argv.slice(2));
