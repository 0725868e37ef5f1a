import { quote } from '../../shared/text';
import { StartError } from '../start-error';
import { SCOPES } from './caller';

/** Parses a URL setting. The error does not quote the URL, because an invalid one may contain a credential. */
export function parseHttpUrl(name: string, text: string): URL {
  const url = /^https?:\/\//i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
  if (url && !url.username && !url.password) return url;
  throw new StartError(`${name} must be an http or https URL, without a user name or password.`);
}

export function checkScopes(name: string, scopes: string[]): string[] {
  const unknown = scopes.find((scope) => !SCOPES.includes(scope));
  if (unknown === undefined) return scopes;
  throw new StartError(
    `${name} has the unknown scope ${quote(unknown)}. Valid scopes are ${SCOPES.join(', ')}.`,
  );
}
