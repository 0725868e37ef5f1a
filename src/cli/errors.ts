import { EvalGuardError } from '../client/errors';
import { isUnavailable } from '../store/db/errors';
import { ExitCode, printToStderr } from './output';

/** The command cannot run with these arguments. */
export class CommandError extends Error {
  override readonly name = 'CommandError';
}

// Matched by name, so that reporting an error loads no module that the command did not need.
const EXPECTED_ERRORS = new Set([
  'CommandError',
  'CatalogError',
  'DatabaseError',
  'FormatError',
  'RequestError',
  'RunSetupError',
  'StartError',
]);

/** Prints an error and returns the exit code. Only a bug gets a stack trace. */
export function reportFailure(error: unknown): number {
  if (error instanceof EvalGuardError || (error instanceof Error && EXPECTED_ERRORS.has(error.name))) {
    printToStderr(`error: ${error.message}`);
    return error.name === 'CatalogError' ? ExitCode.Failure : ExitCode.Error;
  }
  printToStderr(
    isUnavailable(error)
      ? `error: The database is unreachable, busy or full (${error.message}). Try again shortly.`
      : `EvalGuard failed unexpectedly:\n${error instanceof Error ? error.stack : error}`,
  );
  return ExitCode.Error;
}
