import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, test, vi } from 'vitest';
import { gzippedKilobytes, MAX_CLIENT_KILOBYTES } from '../../scripts/bench/bundle-size';
import { checkout } from '../support/paths';
import { json, stub } from './stub.js';

/** Bundles for the browser, and fails on any import of a Node built-in. */
async function bundleForBrowser(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: checkout },
    bundle: true,
    minify: true,
    write: false,
    platform: 'browser',
    globalName: 'sdk',
  });
  return outputFiles[0].text;
}

test('the client stays within its size limit in a browser', async () => {
  const alone = await gzippedKilobytes("export { default } from 'axios'", checkout);
  const client = await gzippedKilobytes("export * from './src/index.ts'", checkout);
  expect(client - alone).toBeLessThan(MAX_CLIENT_KILOBYTES);
});

test('the browser bundle uses fetch instead of XHR, and does not follow redirects', async () => {
  const client = await bundleForBrowser("export * from './src/index.ts'");
  const other = await stub();
  const { origin } = await stub((res, { url }) =>
    url === '/v1/health' ? json(res, { status: 'ok' }) : res.writeHead(302, { location: other.origin }).end(),
  );
  const web = {
    fetch,
    Request,
    Response,
    ReadableStream,
    Blob,
    URL,
    URLSearchParams,
    AbortController,
    TextEncoder,
  };
  const XMLHttpRequest = vi.fn();
  const sdk = runInNewContext(`${client};sdk`, {
    ...web,
    XMLHttpRequest,
    setTimeout,
    clearTimeout,
    queueMicrotask,
  });
  const eg = new sdk.EvalGuard({ baseUrl: origin });
  expect(await eg.health()).toEqual({ status: 'ok' });
  await expect(eg.tasks.get('t')).rejects.toMatchObject({ name: 'ApiError', status: 302 });
  await expect(eg.samples.upload(new ReadableStream(), { report_id: 'r' })).rejects.toThrow('Pass a Blob');
  expect(XMLHttpRequest).not.toHaveBeenCalled();
  expect(other.requests).toEqual([]);
});
