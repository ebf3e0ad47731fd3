#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { main } from './main.ts';

// A few of a page's parts are kept, so V8 learns to put them all in the old generation, where each holds on to its
// page's HTML until a full collection. On a large site that is a third of the peak memory.
setFlagsFromString('--no-allocation-site-pretenuring');
setFlagsFromString('--heap-growing-percent=50');

process.exitCode = await main(process.argv.slice(2));
