import { readFileSync, writeFileSync } from 'node:fs';
import { ScriptError } from './tools';

/** Edits generated files where the alternative is to fork a large template. Fails if nothing matches. */
export function patchFiles(files: string[], pattern: string | RegExp, replacement: string): void {
  let matched = false;
  for (const file of files) {
    const source = readFileSync(file, 'utf8');
    const patched = source.replaceAll(pattern, replacement);
    if (patched === source) continue;
    writeFileSync(file, patched);
    matched = true;
  }
  if (!matched)
    throw new ScriptError(`The generator no longer writes ${pattern}. Update its patch in scripts/generate.`);
}
