import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { isNode, LineCounter, parseDocument } from 'yaml';
import { checkout, runPackageScript, ScriptError } from './tools';

interface Problem {
  message: string;
  location: { source: { ref: string }; pointer?: string }[];
}

/** Redocly reports a location as a JSON pointer, and omits it for a file that does not parse. */
function lineAndColumn(file: string, pointer = '#/'): string {
  const lineCounter = new LineCounter();
  const document = parseDocument(readFileSync(resolve(checkout, file), 'utf8'), { lineCounter });
  const steps = pointer
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  const nearest = steps
    .map((_, index) => document.getIn(steps.slice(0, steps.length - index), true))
    .find(isNode);
  const { line, col } = lineCounter.linePos(document.errors[0]?.pos[0] ?? nearest?.range?.[0] ?? 0);
  return `${line}:${col}`;
}

function describe({ message, location: [place] }: Problem): string {
  const text = message.split('\n')[0] ?? '';
  return place ? `${place.source.ref}:${lineAndColumn(place.source.ref, place.pointer)} ${text}` : text;
}

/** Lints a spec, and throws with one `file:line:column message` line for each error. */
export function lintSpec(entry: string): void {
  // Stale examples must pass here, since `npm run examples` needs the new client to rewrite them.
  const args = ['lint', entry, '--format=json', '--skip-rule=no-invalid-media-type-examples'];
  const { ok, stdout, output } = runPackageScript('@redocly/cli/bin/cli.js', args);
  if (ok) return;
  const problems: Problem[] = stdout?.startsWith('{') ? JSON.parse(stdout).problems : [];
  // A syntax error also breaks every reference to that file, so report only the syntax errors.
  const unparsed = problems.filter(({ message }) => message.startsWith('Failed to parse'));
  const errors = [...new Set((unparsed.length > 0 ? unparsed : problems).map(describe))].join('\n') || output;
  throw new ScriptError(`${errors}\n\n${entry} is not valid. Fix the errors above.`);
}
