/** Masks credentials in text that is bound for an error. */
export type Redact = (text: string) => string;

/** Masking anything shorter would garble ordinary words, and so give the value away. */
const SHORTEST_SECRET = 8;

/** Servers and proxies echo requests in their errors, so whatever was sent as a secret is masked. */
export function redactor(secrets: string[]): Redact {
  const spellings = secrets
    .map((secret) => secret.replace(/^(Bearer|Basic|ApiKey) /i, ''))
    .filter((secret) => secret.length >= SHORTEST_SECRET)
    .flatMap((secret) => [secret, new URLSearchParams({ '': secret }).toString().slice(1)]);
  return (text) =>
    spellings
      .reduce((masked, secret) => masked.replaceAll(secret, '***'), text)
      .replace(/(api_key=)[^&\s"'<]+/g, '$1***');
}

/** The values of those headers whose names suggest a credential. */
export function secretHeaders(headers: Record<string, string>): string[] {
  return Object.entries(headers)
    .filter(([name]) => /auth|api-?key|token|secret|cookie/i.test(name))
    .map(([, value]) => String(value));
}
