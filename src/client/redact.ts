/** Masks credentials in text that will appear in an error. */
export type Redact = (text: string) => string;

/** Masking a shorter secret would also mask parts of ordinary words, which would reveal its value. */
const MIN_SECRET_LENGTH = 8;

/** Servers and proxies may echo a request in their errors, so every secret that was sent must be masked. */
export function createRedactor(secrets: string[]): Redact {
  const variants = secrets
    .map((secret) => secret.replace(/^(Bearer|Basic|ApiKey) /i, ''))
    .filter((secret) => secret.length >= MIN_SECRET_LENGTH)
    .flatMap((secret) => [secret, new URLSearchParams({ '': secret }).toString().slice(1)]);
  return (text) =>
    variants
      .reduce((masked, secret) => masked.replaceAll(secret, '***'), text)
      .replace(/(api_key=)[^&\s"'<]+/g, '$1***');
}

/** Returns the values of headers whose names suggest a credential. */
export function secretHeaders(headers: object): string[] {
  return Object.entries(headers)
    .filter(([name]) => /auth|api-?key|token|secret|cookie/i.test(name))
    .map(([, value]) => String(value));
}
