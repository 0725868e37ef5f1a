import { setFlagsFromString } from 'node:v8';

/**
 * Makes V8 wait longer before it optimises a function. Otherwise a short command spends a third of its CPU time
 * compiling the YAML parser, and ends before that pays off. The flag is that of Node 20's V8, and a V8 that does not
 * know a flag prints an error.
 */
export function delayOptimisation(): void {
  if (process.versions.v8.startsWith('11.3.')) setFlagsFromString('--interrupt-budget=1000000');
}
