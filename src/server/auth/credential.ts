/** Reads the credential from `Authorization: Bearer`, `X-API-Key` or `?api_key=`, in that order. */
export function readCredential({ headers, url }: Request): string | undefined {
  return (
    /^bearer (\S.*)$/i.exec(headers.get('authorization') ?? '')?.[1] ??
    (headers.get('x-api-key') || new URL(url).searchParams.getAll('api_key').find((value) => value.trim()))
  );
}

/** Reads the Basic auth password. Browsers send it automatically, so API routes must not accept it. */
export function readBasicPassword({ headers }: Request): string | undefined {
  const pair = Buffer.from(
    /^basic (\S+)$/i.exec(headers.get('authorization') ?? '')?.[1] ?? '',
    'base64',
  ).toString();
  return /:(.+)/s.exec(pair)?.[1];
}
