export const MASK = '***';

const SECRET_NAME =
  /(?:^|_)(?:(?:api|access|secret|private)keys?|[a-z0-9]+_keys?|(?:access|auth|api|hf)?token|secrets?|passw(?:or)?d|pwd|passphrase|authorization|credentials?|cookie)$/;

// Tokenizer tokens and token counts are not credentials.
const VOCABULARY_NAME =
  /(?:^|_)(?:bos|eos|eot|pad|unk|sep|cls|mask|start|end|stop|prefix|image|audio|video|think|special|per|first|last|next|max|min|new|num)_token$/;

// Lookup keys and keyboard keys are not credentials.
const LOOKUP_NAME =
  /(?:^|_)(?:answer|text|label|target|input|output|prompt|question|choices?|column|field|dataset|split|task|metric|filter|group|sort|cache|primary|foreign|id|doc|metadata|reward|press|send|hot|public)_keys?$/;

/** Whether a field or argument with this name contains a credential. */
export function isSecretName(name: string): boolean {
  if (!/key|token|secret|pass|pwd|authorization|credential|cookie/i.test(name)) return false;
  const words = name.replace(/(?<=[a-z0-9])(?=[A-Z])|[^A-Za-z0-9]/g, '_').toLowerCase();
  return SECRET_NAME.test(words) && !VOCABULARY_NAME.test(words) && !LOOKUP_NAME.test(words);
}

/** In model arguments, the generic names `key` and `auth` also count as credentials. */
export const isSecretSetting = (name: string) => /^(?:key|auth)$/i.test(name) || isSecretName(name);

const URL_USER = /:\/\/[^\s/?#,"']+@/g;
const QUERY_NAME = /[?&]([\w.-]{1,64})=/g;
const QUERY_VALUE = /[^\s&#,"'\\]+/y;
const SIGNED_URL_NAME = /^(?:key|code|sig|(?:x-\w+-)?signature)$/i;

// `name=value`, `"name": "value"` (possibly with escaped quotes), `Name: value` or `--name value`.
const ASSIGNMENT =
  /(?<![\w?&-])([\w-]{1,64})(?:[ \t]{0,8}=|(\\?["'])[ \t]{0,8}:|:[ \t]|(?<=--[\w-]{1,62}) (?![ \t]{0,8}-))[ \t]{0,8}/g;
const OPENING_QUOTE = /\\?["']/y;
const BARE_VALUE = /(?:(?:Bearer|Basic|Token) )?[^\s,"'{[][^\s,"'}]*/iy;
const BOOLEAN_OR_NULL = /^(?:true|false|none|null)$/i;

// Each pattern starts at a word boundary and consumes the whole word, so matching takes linear time.
// A real key has a long random part, unlike a name such as `sk-quad-question-answering`.
const KNOWN_TOKEN =
  /(?<![\w-])(?:sk-[\w-]{0,200}?[A-Za-z0-9]{20}|hf_[A-Za-z0-9]{30}|gh[pousr]_[A-Za-z0-9]{30}|github_pat_\w{30}|(?:AKIA|ASIA)[A-Z0-9]{16}|AIza[\w-]{35}|xox[abprs]-[\w-]{10}|(?:eg|hk)_(?:live|test|dev)_[A-Za-z0-9]{20}|eyJ[\w-]*\.eyJ[\w-]*\.|(?<=Bearer )[\w.~+/=-]{16}[\w.~+/=-]*)[\w-]*/g;

const MAY_CONTAIN_SECRET = /key|token|secret|pass|pwd|auth|credential|cookie|\?|:\/\//i;

function matchAt(pattern: RegExp, text: string, start: number): string {
  pattern.lastIndex = start;
  return pattern.exec(text)?.[0] ?? '';
}

/** The end offset of a secret value, and the text that replaces it. */
type SecretMatch = { end: number; mask: string } | undefined;

function findQuerySecret(text: string, start: number, [, name = '']: RegExpMatchArray): SecretMatch {
  const value = (isSecretName(name) || SIGNED_URL_NAME.test(name)) && matchAt(QUERY_VALUE, text, start);
  return value ? { end: start + value.length, mask: MASK } : undefined;
}

function findAssignedSecret(
  text: string,
  start: number,
  [lead, name = '', nameQuote = '']: RegExpMatchArray,
): SecretMatch {
  const before = text[start - lead.length - 1];
  const isArgument = lead === `${name}=` && (before === undefined || before === ',');
  if (!(isArgument ? isSecretSetting : isSecretName)(name)) return undefined;
  const quote = matchAt(OPENING_QUOTE, text, start);
  if (quote) {
    let close = start + quote.length;
    while (close < text.length && !text.startsWith(quote, close)) close += text[close] === '\\' ? 2 : 1;
    return { end: close + quote.length, mask: quote + MASK + quote };
  }
  const value = matchAt(BARE_VALUE, text, start);
  // Quote the mask when it replaces a JSON number, so that the text is still valid JSON.
  const mask = nameQuote + MASK + nameQuote;
  return value && !BOOLEAN_OR_NULL.test(value) ? { end: start + value.length, mask } : undefined;
}

/** Masks the secret after each match of `names`. Other values are scanned too, as they may contain more names. */
function maskValues(text: string, names: RegExp, findSecret: typeof findAssignedSecret): string {
  let masked = '';
  let copied = 0;
  for (const match of text.matchAll(names)) {
    const start = match.index + match[0].length;
    const secret = match.index >= copied && findSecret(text, start, match);
    if (!secret) continue;
    masked += text.slice(copied, start) + secret.mask;
    copied = secret.end;
  }
  return masked + text.slice(copied);
}

/** Masks credentials that have a recognisable format, such as `sk-...` or `hf_...`. */
export const maskKnownTokens = (text: string) => text.replace(KNOWN_TOKEN, MASK);

function maskOnce(text: string): string {
  const masked = maskKnownTokens(text);
  if (!MAY_CONTAIN_SECRET.test(masked)) return masked;
  const urlsMasked = maskValues(masked.replace(URL_USER, `://${MASK}@`), QUERY_NAME, findQuerySecret);
  return maskValues(urlsMasked, ASSIGNMENT, findAssignedSecret);
}

const MAX_PASSES = 4;

/** Masks credentials in URLs and `name=value` lists, and tokens that have a recognisable format. */
export function maskText(text: string): string {
  // Masking one secret can create a new match, so repeat until stable. This keeps the function idempotent.
  let current = text;
  for (let pass = 0; pass < MAX_PASSES; pass += 1) {
    const masked = maskOnce(current);
    if (masked === current) return masked;
    current = masked;
  }
  return MASK;
}
