import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** The most that the client may add to axios in a browser, minified and gzipped. */
export const MAX_CLIENT_KILOBYTES = 12.5;

/** Returns the size of a module in a browser, minified and gzipped, with its imports resolved from `resolveDir`. */
export async function gzippedKilobytes(contents: string, resolveDir: string): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    write: false,
    platform: 'browser',
    format: 'esm',
    logLevel: 'error',
  });
  return gzipSync(Buffer.concat(outputFiles.map((file) => file.contents))).length / 1000;
}
