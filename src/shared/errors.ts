import { type DocumentProblem, describeProblem, formatPath } from './problems';
import { quote, suggest } from './text';

/** The API error codes that do not depend on HTTP. The server maps each to a status. */
export type RequestErrorCode =
  | 'invalid_request'
  | 'model_required'
  | 'ambiguous_model'
  | 'ambiguous_metric'
  | 'unknown_policy'
  | 'not_found'
  | 'dangling_reference'
  | 'in_use'
  | 'name_taken'
  | 'owned_by_catalog'
  | 'duplicate_spec'
  | 'spec_archived'
  | 'spec_for_another_model'
  | 'gate_failed'
  | 'gate_inconclusive'
  | 'idempotency_key_reused'
  | 'key_revoked'
  | 'precondition_failed';

/** The request is invalid or conflicts with stored data. The message tells the caller how to fix it. */
export class RequestError extends Error {
  override readonly name = 'RequestError';
  readonly code: RequestErrorCode;
  readonly details: Record<string, unknown> | undefined;

  constructor(code: RequestErrorCode, message: string, details?: Record<string, unknown>) {
    super(message);
    this.code = code;
    this.details = details;
  }
}

/** A `not_found` error that suggests the closest of `knownIds`, or gives `hint` if there are none. */
export const notFound = (what: string, id: string, knownIds: Iterable<string> = [], hint = 'Check the id.') =>
  new RequestError('not_found', `There is no ${what} ${quote(id)}.${suggest(id, knownIds) || ` ${hint}`}`);

const MAX_PROBLEMS = 20;

/** An `invalid_request` error that lists what is wrong with the body or the parameters. */
export function invalidInput(part: 'body' | 'parameters', problems: DocumentProblem[]): RequestError {
  const listed = problems.slice(0, MAX_PROBLEMS);
  const sentences = listed.map((problem) => describeProblem(problem, `the ${part}`));
  return new RequestError('invalid_request', `Invalid request ${part}: ${sentences.join(' ')}`, {
    problems: listed.map(({ path, message }) => ({ path: formatPath(path), message })),
  });
}
