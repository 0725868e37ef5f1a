import { readFileSync, writeFileSync } from 'node:fs';
import type { Spec } from './spec';
import { runPackageScript, ScriptError } from './tools';

/** Bundles the YAML of one version into a single JSON file, in which every schema has its public name. */
export function bundleSpec(entry: string, target: string): Spec {
  const { ok, output } = runPackageScript('@redocly/cli/bin/cli.js', ['bundle', entry, '--output', target]);
  if (!ok) throw new ScriptError(`${output}\n\nFailed to bundle ${entry}. Fix the errors above.`);

  const bundled = readFileSync(target, 'utf8');
  const { schemas }: Spec['components'] = JSON.parse(bundled).components;
  const prefix = '#/components/schemas/';
  const isFileName = (name: string) => name.endsWith('.schema');
  const requireTitle = (name: string) => {
    const title = schemas[name]?.title;
    if (!title) throw new ScriptError(`${name}.yaml needs a title, which becomes the name of its type.`);
    return title;
  };

  // Redocly names a file's top-level schema after the file, and keeps a copy of the $defs that it hoisted.
  const spec: Spec = JSON.parse(bundled, (key, value) => {
    if (key === '$defs' || key === '$schema') return undefined;
    return key === '$ref' && isFileName(value) ? prefix + requireTitle(value.slice(prefix.length)) : value;
  });
  for (const [name, schema] of Object.entries(spec.components.schemas)) {
    if (!isFileName(name)) continue;
    spec.components.schemas[requireTitle(name)] = schema;
    delete spec.components.schemas[name];
  }
  writeFileSync(target, `${JSON.stringify(spec, null, 2)}\n`);
  return spec;
}
