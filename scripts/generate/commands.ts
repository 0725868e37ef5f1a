import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { bundleSpec } from './bundle';
import { type Client, versioned } from './client';
import { keepOnly, swapIn, withStaging } from './folders';
import { lintSpec } from './lint';
import { checkout, SetupError } from './tools';

const nameOf = (client: Client, version: string) => `${versioned('api-models', '/', version)}/${client.name}`;
const folderOf = (client: Client, version: string) => join(checkout, nameOf(client, version));

export const isGenerated = (client: Client, version: string) =>
  existsSync(join(folderOf(client, version), client.code(version)));

/** Validates the schemas and generates every client. Nothing is replaced until all have succeeded. */
export async function gen(clients: Client[], version: string): Promise<void> {
  const entry = `schemas/${version}/api.schema.yaml`;
  lintSpec(entry);

  await withStaging(async (staging) => {
    const bundle = join(staging, 'openapi.json');
    const source = { version, bundle, spec: bundleSpec(entry, bundle) };
    for (const client of clients) await client.generate(source, join(staging, client.name));
    for (const client of clients) {
      swapIn(join(staging, client.name), folderOf(client, version));
      console.log(`Generated ${nameOf(client, version)} from schemas/${version}.`);
    }
  });
}

export function validate(clients: Client[], version: string): void {
  const absent = clients.find((client) => !isGenerated(client, version));
  if (absent) {
    const cure = `npm run generate -- -t ${absent.target} -s ${version}`;
    throw new SetupError(`${nameOf(absent, version)} is not generated. Run \`${cure}\`.`);
  }
  for (const client of clients) {
    client.build(folderOf(client, version), version);
    console.log(`Built ${nameOf(client, version)}.`);
  }
}

export function clean(clients: Client[], version: string): void {
  for (const client of clients) {
    const removed = client.descriptor && keepOnly(folderOf(client, version), [client.descriptor]);
    console.log(`${removed ? 'Cleaned' : 'Nothing to remove in'} ${nameOf(client, version)}.`);
  }
}
