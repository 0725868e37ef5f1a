import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { bundleSpec } from './bundle';
import { type ClientGenerator, versioned } from './client';
import { keepOnly, swapIn, withStaging } from './folders';
import { lintSpec } from './lint';
import { checkout, SetupError } from './tools';

const relativeFolder = (client: ClientGenerator, version: string) =>
  `${versioned('api-models', '/', version)}/${client.name}`;
const absoluteFolder = (client: ClientGenerator, version: string) =>
  join(checkout, relativeFolder(client, version));

export const isGenerated = (client: ClientGenerator, version: string) =>
  existsSync(join(absoluteFolder(client, version), client.code(version)));

/** Validates the schemas and generates every client. Nothing is replaced until all have succeeded. */
export async function gen(clients: ClientGenerator[], version: string): Promise<void> {
  const entry = `schemas/${version}/api.schema.yaml`;
  lintSpec(entry);

  await withStaging(async (staging) => {
    const bundle = join(staging, 'openapi.json');
    const source = { version, bundle, spec: bundleSpec(entry, bundle) };
    for (const client of clients) await client.generate(source, join(staging, client.name));
    for (const client of clients) {
      swapIn(join(staging, client.name), absoluteFolder(client, version));
      console.log(`Generated ${relativeFolder(client, version)} from schemas/${version}.`);
    }
  });
}

export function validate(clients: ClientGenerator[], version: string): void {
  const missing = clients.find((client) => !isGenerated(client, version));
  if (missing) {
    const command = `npm run generate -- -t ${missing.target} -s ${version}`;
    throw new SetupError(`${relativeFolder(missing, version)} is not generated. Run \`${command}\`.`);
  }
  for (const client of clients) {
    client.build(absoluteFolder(client, version), version);
    console.log(`Built ${relativeFolder(client, version)}.`);
  }
}

export function clean(clients: ClientGenerator[], version: string): void {
  for (const client of clients) {
    const removed = client.descriptor && keepOnly(absoluteFolder(client, version), [client.descriptor]);
    console.log(`${removed ? 'Cleaned' : 'Nothing to remove in'} ${relativeFolder(client, version)}.`);
  }
}
