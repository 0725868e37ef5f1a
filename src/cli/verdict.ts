import type { Gate } from '../../api-models/typescript/axios/models';
import { gateJunit } from '../render/gate-junit';
import { gateMarkdown } from '../render/gate-markdown';
import { gateText } from '../render/gate-text';
import { gateView } from '../render/html/decisions';
import { htmlDocument } from '../render/html/parts';
import { Exit, paint, print, printJson } from './output';

const WRITERS = {
  text: (gate: Gate) => gateText(gate, paint),
  markdown: gateMarkdown,
  junit: gateJunit,
  html: (gate: Gate) => htmlDocument(gateView(gate)),
};
const EXITS: Record<string, number> = { pass: Exit.fine, fail: Exit.no, inconclusive: Exit.inconclusive };

export type GateFormat = 'json' | keyof typeof WRITERS;

/** Prints a gate, and makes its decision the exit code. */
export function announce(gate: Gate, format: GateFormat): void {
  if (format === 'json') printJson(gate);
  else print(WRITERS[format](gate));
  // A decision from a newer contract must not pass.
  process.exitCode = EXITS[gate.decision] ?? Exit.cannot;
}
