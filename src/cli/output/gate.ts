import type { Gate } from '../../../api-models/typescript/axios/models';
import type { ExamplePreview } from '../../render/example-rows';
import { gateJunit } from '../../render/gate-junit';
import { gateMarkdown } from '../../render/gate-markdown';
import { gateText } from '../../render/gate-text';
import { colours } from '../../render/terminal';
import { ExitCode, paint, print, printJson } from './index';

const RENDERERS = {
  text: (gate: Gate, previews: ExamplePreview[]) => gateText(gate, paint, previews),
  markdown: gateMarkdown,
  junit: gateJunit,
  html: async (gate: Gate, previews: ExamplePreview[]) =>
    (await import('./gate-html')).gateHtml(gate, previews),
};
const EXIT_CODES: Record<string, number> = {
  pass: ExitCode.Success,
  fail: ExitCode.Failure,
  inconclusive: ExitCode.Inconclusive,
};

export type GateFormat = 'json' | keyof typeof RENDERERS;

/** Prints a gate, and sets the exit code from its decision. */
export async function printGate(
  gate: Gate,
  format: GateFormat,
  write = print,
  previews: ExamplePreview[] = [],
): Promise<void> {
  if (format === 'json') printJson(gate);
  else
    write(
      format === 'text' && write !== print
        ? gateText(gate, colours(false))
        : await RENDERERS[format](gate, previews),
    );
  // An unknown decision from a newer server must not exit with 0.
  process.exitCode = EXIT_CODES[gate.decision] ?? ExitCode.Error;
}
