/** The headers of a file that someone else wrote. Even if a browser displayed it, it could run nothing. */
export const UNTRUSTED_FILE_HEADERS = {
  'Content-Security-Policy': "sandbox; default-src 'none'; frame-ancestors 'none'",
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'private, no-cache',
};

const MAX_NAME_LENGTH = 100;

/** Letters, digits, dots, hyphens and underscores cannot break out of the header, or disguise an extension. */
const safeFileName = (path: string) =>
  path
    .slice(path.lastIndexOf('/') + 1)
    .replace(/[^\w.-]+/g, '_')
    .slice(-MAX_NAME_LENGTH)
    .replace(/^[.-]+|\.+$/g, '') || 'artifact';

/** The headers that make a browser save a file, whatever it contains. */
export const downloadHeaders = (path: string) => ({
  ...UNTRUSTED_FILE_HEADERS,
  'Content-Type': 'application/octet-stream',
  'Content-Disposition': `attachment; filename="${safeFileName(path)}"`,
});
