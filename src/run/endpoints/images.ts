/** The media type and bytes of a base64 `data:` URL. Returns nothing for any other URL. */
export function parseDataUrl(url: string): { mediaType: string; data: string } | undefined {
  const [prefix, mediaType] = /^data:([^;,]+)[^,]{0,200};base64,/.exec(url) ?? [];
  return prefix && mediaType ? { mediaType, data: url.slice(prefix.length) } : undefined;
}
