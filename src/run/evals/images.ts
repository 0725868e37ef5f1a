import { resolve } from 'node:path';
import { readFileBytes } from '../../catalog/files';

/** An `https:` or `data:` URL, a path relative to the eval's file, or the bytes of a PNG, JPEG, GIF or WebP file. */
export type ImageInput = string | Uint8Array;

const SIGNATURES = { png: /^\x89PNG/, jpeg: /^\xff\xd8\xff/, gif: /^GIF8/, webp: /^RIFF.{4}WEBP/s };

/** A URL is passed on as it is, and never fetched here. */
export function toImageUrl(image: ImageInput, folder: string): string {
  if (typeof image === 'string' && /^(?:https?|data):/i.test(image)) return image;
  const bytes = Buffer.from(typeof image === 'string' ? readFileBytes(resolve(folder, image)) : image);
  const head = bytes.toString('latin1', 0, 12);
  const [type] = Object.entries(SIGNATURES).find(([, signature]) => signature.test(head)) ?? [];
  if (!type)
    throw new TypeError(
      `${typeof image === 'string' ? image : 'The image'} is not a PNG, JPEG, GIF or WebP file.`,
    );
  return `data:image/${type};base64,${bytes.toString('base64')}`;
}
