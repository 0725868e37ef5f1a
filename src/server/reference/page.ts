import { html } from '../../render/html/html';
import { codeSamples } from './samples';
import type { ReferenceSpec } from './spec';

export interface ReferencePageOptions {
  /** A bundled OpenAPI document. The samples call its first server. */
  spec: ReferenceSpec;
  /** The URL that serves `redocScript()`. */
  scriptUrl: string;
  /** HTML for the end of `<head>`. */
  head?: string;
  /** HTML above the reference. If its first element is sticky or fixed, the reference scrolls below it. */
  header?: string;
}

const SANS = 'system-ui, -apple-system, "Segoe UI", Roboto, sans-serif';
const MONO = 'ui-monospace, SFMono-Regular, Menlo, Consolas, monospace';

const redocOptions = {
  jsonSamplesExpandLevel: 3,
  sanitize: true,
  theme: {
    colors: { primary: { main: '#1f4e9e' } },
    spacing: { sectionVertical: 24 },
    typography: {
      fontSize: '15px',
      fontFamily: SANS,
      headings: { fontFamily: SANS, fontWeight: '600' },
      code: { fontFamily: MONO, color: '#a3262a', wrap: true },
    },
  },
};

/** The page's only inline script. It is exported so that a Content-Security-Policy can allow it by hash. */
export const START_SCRIPT = `{
  const bar = document.body.firstElementChild;
  const scrollYOffset = () => (/sticky|fixed/.test(getComputedStyle(bar).position) ? bar.offsetHeight : 0);
  const spec = JSON.parse(document.getElementById('spec').textContent);
  Redoc.init(spec, { ...${JSON.stringify(redocOptions)}, scrollYOffset }, document.getElementById('reference'));
}`;

/**
 * Adds code samples to each operation, and puts its id in the description so that Redoc displays and indexes
 * it.
 */
export function annotate(spec: ReferenceSpec): ReferenceSpec {
  const paths = Object.entries(spec.paths).map(([path, methods]) => {
    const operations = Object.entries(methods).map(([method, operation]) => [
      method,
      {
        ...operation,
        description: `\`${operation.operationId}\`\n\n${operation.description ?? ''}`,
        'x-codeSamples': codeSamples(spec, path, method, operation),
      },
    ]);
    return [path, Object.fromEntries(operations)];
  });
  return { ...spec, paths: Object.fromEntries(paths) };
}

/** Escapes text for pages that are not built with the `html` template tag. */
export const escapeHtml = (text: string) => html`${text}`.markup;

/** Renders the API reference as one HTML page. The spec is inlined, so the page also works from `file://`. */
export function referencePage({ spec, scriptUrl, head = '', header = '' }: ReferencePageOptions): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(spec.info.title)} reference</title>
<link rel="icon" href="data:,">
<style>
body { margin: 0 }
#reference { background: #fff; color-scheme: light }
#reference pre { white-space: pre; overflow-x: auto }
</style>
${head}
</head>
<body>
${header}
<div id="reference"></div>
<noscript>The API reference needs JavaScript.</noscript>
<script id="spec" type="application/json">${JSON.stringify(annotate(spec)).replaceAll('<', '\\u003c')}</script>
<script src="${escapeHtml(scriptUrl)}"></script>
<script>${START_SCRIPT}</script>
</body>
</html>
`;
}
