/** The credential in `Authorization: Bearer`, else `X-API-Key`, else `?api_key=`. */
export function credentialOf({ headers, url }: Request): string | undefined {
  return (
    /^bearer (\S.*)$/i.exec(headers.get('authorization') ?? '')?.[1] ??
    (headers.get('x-api-key') || new URL(url).searchParams.getAll('api_key').find((value) => value.trim()))
  );
}
