/** Returns the `code` of a system or database driver error, or an empty string if it has none. */
export const getErrorCode = (error: unknown): string =>
  error instanceof Error && 'code' in error ? String(error.code) : '';
