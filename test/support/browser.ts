import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';

function findChromium() {
  const found =
    process.env.CHROMIUM_PATH ||
    ['chromium', 'chromium-browser', 'google-chrome']
      .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
      .find((file) => existsSync(file));
  if (!found) throw new Error('Chromium is not on the PATH. Install it, or set CHROMIUM_PATH.');
  return found;
}

/**
 * Opens `url` in headless Chromium, which closes when the test ends. `options` are Playwright context
 * options. `errors` collects console errors, uncaught exceptions and error statuses. Requests and WebSockets
 * to any other host are blocked, and recorded in `refused`.
 */
export async function openBrowser(url, options = {}) {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
    ],
  });
  onTestFinished(() => browser.close());
  const context = await browser.newContext({ serviceWorkers: 'block', ...options });
  context.setDefaultTimeout(20_000);

  const errors = [];
  const refused = [];
  const isForeign = ({ host }) => host !== '' && host !== new URL(url).host;
  await context.route(isForeign, (route) => {
    refused.push(route.request().url());
    return route.abort('blockedbyclient');
  });
  await context.routeWebSocket(isForeign, (socket) => {
    refused.push(socket.url());
    return socket.close();
  });
  context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  context.on('weberror', (failure) => errors.push(String(failure.error())));
  context.on('response', (reply) => reply.status() >= 400 && errors.push(`${reply.status()} ${reply.url()}`));

  const page = await context.newPage();
  await page.goto(url);
  return { page, errors, refused };
}
