#!/usr/bin/env node
import { CommanderError } from 'commander';
import { reportFailure } from './errors';
import { ExitCode, printToStderr } from './output/index';
import { createProgram } from './program';
import { usageHints } from './usage-hints';

// A reader such as `head` can close the pipe before all output is written.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

try {
  await createProgram().parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) process.exitCode = reportFailure(error);
  else if (error.exitCode !== 0) {
    for (const hint of usageHints(error, process.argv.slice(2))) printToStderr(hint);
    process.exitCode = ExitCode.Error;
  }
}
