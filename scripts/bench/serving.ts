import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import autocannon from 'autocannon';
import { createTempFolder, startProcess, startServer } from './built';
import { CONNECTIONS, SECRET, send } from './load';
import { interleaved, type Row } from './measure';

const PLAIN_SERVER = `
const body = require('node:fs').readFileSync(process.argv[1]);
const server = require('node:http').createServer((_, response) => response.setHeader('Content-Type', 'application/json').end(body));
server.listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port));`;

async function rate(url: string): Promise<number> {
  const result = await autocannon({
    url,
    connections: CONNECTIONS,
    duration: 2,
    headers: { authorization: `Bearer ${SECRET}` },
  });
  if (result.errors + result.non2xx > 0) throw new Error(`Requests to ${url} failed.`);
  return result.requests.total / result.duration;
}

/** Measures a path of the server beside a plain server that sends the same bytes. */
async function againstPlainServer(url: string) {
  const body = join(createTempFolder(), 'body.json');
  writeFileSync(body, await send(url));
  const plain = await startProcess(['-e', PLAIN_SERVER, body]);
  const measured = await interleaved(
    () => rate(url),
    () => rate(plain.url),
    { rounds: 5, unit: 'per second' },
  );
  await plain.stop();
  return { baseline: 'node:http sending the same bytes', ...measured };
}

export async function* rows(): AsyncGenerator<Row> {
  const server = await startServer(['-r', 'examples/catalog', '--db', join(createTempFolder(), 'cards.db')], {
    AUTH_API_SECRET: SECRET,
  });
  const cached = await againstPlainServer(`${server.url}/models/gpt2/card`);
  yield {
    name: 'Cached cards per second',
    target: 'at least a third',
    isMet: cached.median >= 1 / 3,
    ...cached,
  };
  // A list of cards is never cached. This one holds the same card.
  const uncached = await againstPlainServer(`${server.url}/model-cards?model_name=gpt2`);
  yield { name: 'Uncached cards per second', ...uncached };
  await server.stop();
}
