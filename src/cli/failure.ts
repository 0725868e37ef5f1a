import { EvalGuardError } from '../client/errors';
import { Exit, tell } from './output';

/** The command line asks for something that cannot be done. */
export class CommandError extends Error {
  override readonly name = 'CommandError';
}

// By name, so that reporting a failure loads none of the modules that a command did not need.
const EXPECTED = new Set([
  'CommandError',
  'CatalogError',
  'DatabaseError',
  'FormatError',
  'RequestError',
  'StartError',
]);

/** Says what went wrong, with a stack trace only for a fault of our own, and returns the exit code. */
export function reportFailure(error: unknown): number {
  if (error instanceof EvalGuardError || (error instanceof Error && EXPECTED.has(error.name))) {
    tell(`error: ${error.message}`);
    return error.name === 'CatalogError' ? Exit.no : Exit.cannot;
  }
  tell(`EvalGuard failed unexpectedly:\n${error instanceof Error ? error.stack : error}`);
  return Exit.cannot;
}
