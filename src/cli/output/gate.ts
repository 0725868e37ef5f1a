import type { Gate } from '../../../api-models/typescript/axios/models';
import type { ExamplePreview } from '../../render/example-rows';
import { gateJunit } from '../../render/gate-junit';
import { gateMarkdown } from '../../render/gate-markdown';
import { gateText } from '../../render/gate-text';
import { gateView } from '../../render/html/decisions';
import { withPreviews } from '../../render/html/examples';
import { htmlDocument } from '../../render/html/parts';
import { colours } from '../../render/terminal';
import { ExitCode, paint, print, printJson } from './index';

const RENDERERS = {
  text: (gate: Gate, previews: ExamplePreview[]) => gateText(gate, paint, previews),
  markdown: gateMarkdown,
  junit: gateJunit,
  html: (gate: Gate, previews: ExamplePreview[]) => htmlDocument(withPreviews(gateView(gate), previews)),
};
const EXIT_CODES: Record<string, number> = {
  pass: ExitCode.Success,
  fail: ExitCode.Failure,
  inconclusive: ExitCode.Inconclusive,
};

export type GateFormat = 'json' | keyof typeof RENDERERS;

/** Prints a gate, and sets the exit code from its decision. */
export function printGate(
  gate: Gate,
  format: GateFormat,
  write = print,
  previews: ExamplePreview[] = [],
): void {
  if (format === 'json') printJson(gate);
  else
    write(
      format === 'text' && write !== print
        ? gateText(gate, colours(false))
        : RENDERERS[format](gate, previews),
    );
  // An unknown decision from a newer server must not exit with 0.
  process.exitCode = EXIT_CODES[gate.decision] ?? ExitCode.Error;
}
