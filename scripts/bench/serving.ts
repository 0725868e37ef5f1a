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

export async function* rows(): AsyncGenerator<Row> {
  const folder = createTempFolder();
  const ours = await startServer(['-r', 'examples/catalog', '--db', join(folder, 'cards.db')], {
    AUTH_API_SECRET: SECRET,
  });
  const url = `${ours.url}/models/gpt2/card`;
  writeFileSync(join(folder, 'card.json'), await send(url));
  const plain = await startProcess(['-e', PLAIN_SERVER, join(folder, 'card.json')]);
  const measured = await interleaved(
    () => rate(url),
    () => rate(plain.url),
    { rounds: 5, unit: 'per second' },
  );
  await Promise.all([ours.stop(), plain.stop()]);
  yield {
    name: 'Cards served per second',
    baseline: 'node:http sending the same bytes',
    target: 'at least a third',
    isMet: measured.median >= 1 / 3,
    ...measured,
  };
}
