import { cpus, totalmem } from 'node:os';
import { Command } from 'commander';
import type { Row } from './measure';

/** Each group measures the built package in dist/. */
const GROUPS: Record<string, () => Promise<{ rows(): AsyncIterable<Row> }>> = {
  client: () => import('./client'),
  startup: () => import('./startup'),
  loading: () => import('./loading'),
  comparing: () => import('./comparing'),
  scale: () => import('./scale'),
  serving: () => import('./serving'),
  busy: () => import('./busy'),
  samples: () => import('./samples'),
  runner: () => import('./runner'),
  soak: () => import('./soak'),
};

const program = new Command('npm run bench --')
  .argument('[groups...]', `one or more of ${Object.keys(GROUPS).join(', ')} (default: all)`)
  .option('--json', 'print the rows as JSON')
  .parse();
const { json } = program.opts();

function describe({ name, baseline, target, isMet, median, spread, unit = '×', detail }: Row): string {
  const round = (value: number) => Number(value.toPrecision(3));
  const status = target === undefined ? '      ' : isMet ? 'met   ' : 'MISSED';
  return `${status} ${name}: ${round(median)}${unit} (${spread.map(round).join(' to ')}), target ${target ?? 'none'}\n       against ${baseline}; ${detail}`;
}

const machine = `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}`;
if (!json) console.log(machine);
const rows: Row[] = [];
for (const name of program.args.length ? program.args : Object.keys(GROUPS)) {
  const group =
    GROUPS[name] ?? program.error(`Unknown benchmark group "${name}". Run with --help to list the groups.`);
  for await (const row of (await group()).rows()) {
    rows.push(row);
    if (!json) console.log(describe(row));
  }
}
if (json) console.log(JSON.stringify({ machine, rows }, null, 2));
