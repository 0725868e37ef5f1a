#!/usr/bin/env node
import { CommanderError } from 'commander';
import { reportFailure } from './failure';
import { Exit } from './output';
import { createProgram } from './program';

// A reader such as `head` may leave before all is written.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? Exit.fine : Exit.cannot;
  else process.exitCode = reportFailure(error);
}
