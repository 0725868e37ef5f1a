import { isSecretSetting, MASK, maskText } from '../../parsing/secrets';
import { isObject } from '../../shared/values';
import { RunSetupError } from '../errors';

const OWN_KEY = 'EVALGUARD_API_KEY';
const VARIABLE = /\$\{([A-Za-z_]\w*)\}/g;
/** A shorter value, such as the `EMPTY` that local servers take, could be part of an honest answer. */
const MIN_SECRET_LENGTH = 8;

type Change = (text: string, key: string) => string;

/** Copies a JSON value with every string changed. `key` is the name of the field that holds the string. */
export function mapStrings(value: unknown, change: Change, key = ''): unknown {
  if (typeof value === 'string') return change(value, key);
  if (Array.isArray(value)) return value.map((item) => mapStrings(item, change, key));
  if (!isObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [name, mapStrings(item, change, name)]),
  );
}

export const mapHeaders = (headers: Record<string, string>, change: Change) =>
  Object.fromEntries(Object.entries(headers).map(([name, text]) => [name.toLowerCase(), change(text, name)]));

const isSecretField = (name: string) => isSecretSetting(name) || /[-_]auth$/i.test(name);

/** Settings as a journal may keep them. Variables stay unexpanded, and literal credentials are masked. */
export const maskSettings = (settings: Record<string, unknown>) =>
  Object.fromEntries(
    Object.entries(settings)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => [
        name,
        mapStrings(value, (text, key) => (isSecretField(key) ? MASK : maskText(text))),
      ]),
  );

const ownKeyError = () =>
  new RunSetupError(`${OWN_KEY} is never sent to a model. Give the model a key of its own.`);

/** Reads an endpoint's secrets, and remembers them so that they can be removed from what it returns. */
export class Secrets {
  readonly #known = new Set<string>();
  #longestFirst: string[] = [];

  add(value: string): string {
    const secret = value.replace(/^(Bearer|Basic|ApiKey|Token) /i, '');
    if (secret && secret === process.env[OWN_KEY]?.trim()) throw ownKeyError();
    if (secret.length < MIN_SECRET_LENGTH) return value;
    for (const form of [secret, encodeURIComponent(secret), JSON.stringify(secret).slice(1, -1)])
      this.#known.add(form);
    this.#longestFirst = [...this.#known].sort((a, b) => b.length - a.length);
    return value;
  }

  /** The value of a variable, if it is set. */
  find(name: string): string | undefined {
    if (name.toUpperCase() === OWN_KEY) throw ownKeyError();
    const value = process.env[name]?.trim();
    return value ? this.add(value) : undefined;
  }

  require(name: string): string {
    const value = this.find(name);
    if (value !== undefined) return value;
    // Users paste the key itself where its variable's name belongs.
    throw new RunSetupError(
      /^[A-Z_][A-Z\d_]*$/.test(name)
        ? `The environment variable ${name} is not set. The endpoint needs it.`
        : "An environment variable that the endpoint names is not set. Give the variable's name, not its value.",
    );
  }

  /** Replaces each `${NAME}` in the value of a header or field. */
  readonly expand: Change = (text, key) => {
    const expanded = text.replace(VARIABLE, (_, name) => this.require(name));
    return isSecretField(key) ? this.add(expanded) : expanded;
  };

  /** Replaces each `${NAME}` in a URL, and checks the result. No error quotes it, as it may hold a secret. */
  expandUrl(template: string): string {
    const query = template.indexOf('?');
    const text = template.replace(VARIABLE, (_, name, offset) =>
      query !== -1 && offset > query ? encodeURIComponent(this.require(name)) : this.require(name),
    );
    if (!/^https?:\/\//i.test(text) || !URL.canParse(text))
      throw new RunSetupError(
        "The endpoint's URL is invalid. It must start with http:// or https:// and a fixed host name.",
      );
    const { password, searchParams } = new URL(text);
    this.add(password);
    for (const [name, value] of searchParams) if (isSecretSetting(name)) this.add(value);
    return text;
  }

  readonly scrub = (text: string) =>
    this.#longestFirst.reduce((masked, secret) => masked.replaceAll(secret, MASK), text);
}
