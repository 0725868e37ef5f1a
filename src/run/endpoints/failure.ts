import { parseRetryAfter } from '../../client/retry';
import { asLabel, asNonNegativeInteger, asString, isObject, valueAt } from '../../shared/values';

/** One failed request. Its message may hold secrets, so it never leaves the endpoint. */
export class Failure extends Error {
  readonly verdict: Verdict;
  readonly retryAfterMs: number | undefined;

  constructor(verdict: Verdict, message: string, retryAfterMs?: number) {
    super(message);
    this.verdict = verdict;
    this.retryAfterMs = retryAfterMs;
  }
}

/**
 * What a failure means.
 * - `fatal`: no call can succeed.
 * - `row` and `too_long`: this request cannot succeed.
 * - `refused`: the cause is either this request or the settings.
 * - `denied`: fatal before any success, and `refused` after one.
 * - `unreachable`: fatal before any success, and `transient` after one.
 * - `throttled`, `timeout` and `transient`: another try may succeed.
 */
type Verdict =
  'fatal' | 'row' | 'too_long' | 'refused' | 'denied' | 'unreachable' | 'throttled' | 'timeout' | 'transient';

const KEY_HINT = 'Check the API key.';
const QUOTA_HINT = 'The quota is spent. Add credit, then resume the run.';
const PARAMETER_HINT = 'Change or remove that parameter.';

/** The error codes and types of OpenAI, Azure, Anthropic and llama.cpp. */
const CODES: [codes: string[], verdict: Verdict, hint?: string][] = [
  [['context_length_exceeded', 'exceed_context_size_error', 'string_above_max_length'], 'too_long'],
  [['content_filter', 'content_policy_violation', 'invalid_prompt'], 'row'],
  [['image_dimensions_too_large', 'media_download_failed', 'media_processing_failed'], 'row'],
  [['invalid_api_key', 'authentication_error'], 'fatal', KEY_HINT],
  [['insufficient_quota', 'billing_error', 'billing_hard_limit_reached'], 'fatal', QUOTA_HINT],
  [
    [
      'contract_spend_limit_reached',
      'enforced_spend_limit_reached',
      'linked_organization_spend_limit_reached',
    ],
    'fatal',
    QUOTA_HINT,
  ],
  [['model_not_found', 'DeploymentNotFound'], 'fatal', "Check the model's id."],
  [['unsupported_parameter', 'unknown_parameter', 'unsupported_value'], 'fatal', PARAMETER_HINT],
  [['rate_limit_exceeded', 'rate_limit_error'], 'throttled'],
  [['overloaded_error', 'server_error'], 'transient'],
];

function judgeStatus(status: number): [Verdict, hint?: string] {
  if (status < 300) return ['row'];
  if (status < 400) return ['fatal', 'Redirects are not followed. Use the final URL.'];
  if (status === 401) return ['fatal', KEY_HINT];
  if (status === 402) return ['fatal', QUOTA_HINT];
  if (status === 403) return ['denied', 'Check the API key and its permissions.'];
  if ([404, 405, 501].includes(status)) return ['denied', "Check the URL and the model's id."];
  if (status === 413 || status === 414) return ['too_long'];
  if (status === 429) return ['throttled'];
  return [status === 408 || status === 409 || status >= 500 ? 'transient' : 'refused'];
}

export interface HttpReply {
  status: number;
  headers: Record<string, unknown>;
  /** The parsed body, or its text if it is not JSON. */
  body: unknown;
}

export const describeBody = (body: unknown) => (typeof body === 'string' ? body : JSON.stringify(body)) || '';

/** Judges an error response by its status and codes. A gateway may send one with status 200. */
export function toFailure({ status, headers, body }: HttpReply): Failure {
  const document = Array.isArray(body) ? body[0] : body;
  const error = valueAt(document, 'error') ?? document;
  const codes = [['code'], ['type'], ['details', 'error_code']].map((path) =>
    asLabel(valueAt(error, ...path)),
  );
  const innerStatus = asNonNegativeInteger(codes[0]) ?? 0;
  const known = CODES.find(([names]) => names.some((name) => codes.includes(name)));
  const [verdict, hint] = known
    ? [known[1], known[2]]
    : judgeStatus(status < 300 && innerStatus >= 400 && innerStatus < 600 ? innerStatus : status);

  const parameter = asString(valueAt(error, 'param'));
  const cause = (isObject(error) && asString(error.message)) || describeBody(error);
  const parts = [
    `The endpoint answered HTTP ${status}${status < 300 ? ' with an error' : ''}`,
    parameter && ` for ${parameter}`,
    hint ? `. ${hint}` : '.',
    cause && ` It said: ${cause}`,
  ];
  const retryAfterMs =
    asNonNegativeInteger(headers['retry-after-ms']) ?? parseRetryAfter(asString(headers['retry-after']));
  return new Failure(verdict, parts.filter(Boolean).join(''), retryAfterMs);
}

const UNREACHABLE = /^(ECONNREFUSED|ENOTFOUND|E(HOST|NET)UNREACH|EPROTO)$|CERT|^ERR_(SSL|TLS)_|^UNABLE_TO_/;

/** Judges a request that got no response, by its system error code. */
export const toNetworkFailure = (code: string, host: string) =>
  UNREACHABLE.test(code)
    ? new Failure(
        'unreachable',
        `Cannot connect to ${host} (${code}). Check the URL, and that the server is running.`,
      )
    : new Failure('transient', `The connection to ${host} failed (${code || 'no error code'}).`);
