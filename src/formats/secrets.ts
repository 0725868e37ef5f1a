export const MASK = '***';

const SECRET_NAME =
  /(?:^|_)(?:(?:api|access|secret|private|subscription|account|auth|license|openai|wandb)_?keys?|(?:access|auth|api|hf)?token|secrets?|passw(?:or)?d|pwd|passphrase|authorization|credentials?|cookie)$/;

// A tokenizer's tokens are no credentials.
const VOCABULARY_NAME =
  /(?:^|_)(?:bos|eos|eot|pad|unk|sep|cls|mask|start|end|stop|prefix|per|first|next)_token$/;

/** Whether a field or argument of this name holds a credential. */
export function isSecretName(name: string): boolean {
  if (!/key|token|secret|pass|pwd|authorization|credential|cookie/i.test(name)) return false;
  const words = name.replace(/(?<=[a-z0-9])(?=[A-Z])|[^A-Za-z0-9]/g, '_').toLowerCase();
  return SECRET_NAME.test(words) && !VOCABULARY_NAME.test(words);
}

const URL_USER = /:\/\/[^\s/?#,"']{1,512}@/g;
const QUERY_PARAMETER = /([?&])([\w.-]{1,64})=[^\s&#,"'\\]+/g;
const SIGNED_URL_NAME = /^(?:key|code|sig|(?:x-\w+-)?signature)$/i;

// `name=value`, `"name": "value"` (its quotes maybe escaped) or `Name: value`. The value is only looked at,
// so that the assignments inside a harmless one are found too.
const ASSIGNMENT = /(?<![\w?&-])([\w-]{1,64})(?:[ \t]{0,8}=|\\?["'][ \t]{0,8}:|:[ \t])[ \t]{0,8}/g;
const VALUE = /(\\?["'])(?:(?!\1).){0,8192}\1|(?:(?:Bearer|Basic|Token) )?[^\s,"'{[][^\s,"'}]*/iy;
const SWITCH = /^(?:true|false|none|null)$/i;

const KNOWN_TOKEN =
  /\b(?:sk-[\w-]{20,4096}|hf_[A-Za-z0-9]{30,255}|gh[pousr]_[A-Za-z0-9]{30,255}|github_pat_\w{30,255}|(?:AKIA|ASIA)[A-Z0-9]{16}|AIza[\w-]{35}|xox[abprs]-[\w-]{10,255}|(?:eg|hk)_(?:live|test|dev)_[A-Za-z0-9]{20,255}|eyJ[\w-]{8,1024}\.eyJ[\w-]{8,8192}\.[\w-]{8,2048}|(?<=Bearer )[\w.~+/=-]{16,8192})/g;

const MAY_HOLD_SECRET = /key|token|secret|pass|pwd|authorization|credential|cookie|:\/\//i;

function maskAssignments(text: string): string {
  let masked = '';
  let copied = 0;
  for (const { 0: lead, 1: name = '', index } of text.matchAll(ASSIGNMENT)) {
    if (index < copied || !isSecretName(name)) continue;
    VALUE.lastIndex = index + lead.length;
    const [value, quote = ''] = VALUE.exec(text) ?? [];
    if (value === undefined || SWITCH.test(value)) continue;
    masked += text.slice(copied, index + lead.length) + quote + MASK + quote;
    copied = VALUE.lastIndex;
  }
  return masked + text.slice(copied);
}

/** Masks the credentials in a text: in URLs, in `name=value` lists, and those of a known shape. */
export function maskText(text: string): string {
  const masked = text.length < 16 ? text : text.replace(KNOWN_TOKEN, MASK);
  if (!MAY_HOLD_SECRET.test(masked)) return masked;
  return maskAssignments(
    masked
      .replace(URL_USER, `://${MASK}@`)
      .replace(QUERY_PARAMETER, (whole, lead: string, name: string) =>
        isSecretName(name) || SIGNED_URL_NAME.test(name) ? `${lead}${name}=${MASK}` : whole,
      ),
  );
}
