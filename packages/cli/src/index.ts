#!/usr/bin/env node
import nodeModule from 'node:module';
import { main } from './main.ts';

// From Node 22 on, this keeps the compiled chunks for the next run.
(nodeModule as { enableCompileCache?: () => void }).enableCompileCache?.();

void main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
