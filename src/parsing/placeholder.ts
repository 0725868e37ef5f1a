import { FormatError } from './error';

/** Returns the start of a text, without leading white space. */
export const leadingText = (text: string) => text.slice(0, 1000).trimStart();

/** Rejects a Git LFS pointer or an HTML page that was downloaded instead of the real file. */
export function rejectPlaceholder(text: string): void {
  const start = leadingText(text);
  if (start.startsWith('version https://git-lfs.')) {
    throw new FormatError(
      'This is a Git LFS pointer, not the file itself. Fetch the file with `git lfs pull`.',
    );
  }
  if (/^<(?:!doctype html|html|head|body)\b/i.test(start)) {
    throw new FormatError('This is an HTML page, not the file itself. Download the raw file.');
  }
}
