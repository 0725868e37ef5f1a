const VENDOR_LOGO = 'https://cdn.redoc.ly/redoc/logo-mini.svg';
const BLANK_IMAGE = 'data:image/svg+xml,%3Csvg xmlns=%22http://www.w3.org/2000/svg%22/%3E';

/**
 * The script that `referencePage` loads. It makes no network requests, and its search runs in a `blob:`
 * worker.
 */
export async function redocScript(): Promise<string> {
  const { bundle } = await import('./redoc-bundle');
  return bundle.replaceAll(VENDOR_LOGO, BLANK_IMAGE).replace(/\n\/\/# sourceMappingURL=\S+\s*$/, '\n');
}
