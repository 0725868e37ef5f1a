/** The credential in `Authorization: Bearer`, else `X-API-Key`, else `?api_key=`. */
export function credentialOf({ headers, url }: Request): string | undefined {
  return (
    /^bearer (\S.*)$/i.exec(headers.get('authorization') ?? '')?.[1] ??
    (headers.get('x-api-key') || new URL(url).searchParams.getAll('api_key').find((value) => value.trim()))
  );
}

/** The password from a browser's Basic prompt. The browser sends it unasked, so it must open no API route. */
export function passwordOf({ headers }: Request): string | undefined {
  const pair = Buffer.from(
    /^basic (\S+)$/i.exec(headers.get('authorization') ?? '')?.[1] ?? '',
    'base64',
  ).toString();
  return /:(.+)/s.exec(pair)?.[1];
}
