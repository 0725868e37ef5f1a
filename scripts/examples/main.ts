// `npm run examples`: rewrites schemas/v1/examples with the responses of a real server.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseDocument } from 'yaml';
import { createServer } from '../../src/server';
import { checkout, runScript } from '../generate/tools';
import { EXAMPLE_AUTH } from './credentials';
import { type ReplayedExample, replayExamples } from './replay';

const FOLDER = 'schemas/v1/examples';

async function replayOnNewServer(): Promise<ReplayedExample[]> {
  const startedAt = new Date();
  const server = await createServer({ root: join(checkout, 'examples/catalog'), auth: EXAMPLE_AUTH });
  try {
    const url = await server.listen({ port: 0 });
    return await replayExamples(async (method, path, init) => {
      const response = await fetch(url + path, { method, ...init });
      return { status: response.status, text: await response.text() };
    }, startedAt);
  } finally {
    await server.close();
  }
}

function rewriteFile(file: string, examples: ReplayedExample[]): void {
  const document = parseDocument(readFileSync(file, 'utf8'));
  const inFile = examples.filter(({ name }) => document.has(name));
  if (inFile.length === 0) return;
  for (const { name, actual } of inFile) document.setIn([name, 'value'], document.createNode(actual));
  writeFileSync(file, document.toString({ lineWidth: 110, singleQuote: true }));
}

await runScript(async () => {
  const examples = (await replayOnNewServer()).filter(({ isExcerpt }) => !isExcerpt);
  for (const name of readdirSync(join(checkout, FOLDER))) rewriteFile(join(checkout, FOLDER, name), examples);
  console.log(`Updated ${FOLDER} from a server running the example catalog.`);
});
