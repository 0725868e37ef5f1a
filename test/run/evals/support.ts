import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import {
  type ChatReply,
  type ChatRequest,
  defineEval,
  type EvalDefinition,
  runEval,
} from '../../../src/run/index';

/** A temporary folder with these files. */
export function createFolder(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'evalguard-eval-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** An endpoint that gives these replies in order, and then repeats the last. */
export function scripted(...replies: (string | ChatReply)[]) {
  const requests: ChatRequest[] = [];
  async function chat(request: ChatRequest) {
    const reply = replies[Math.min(requests.push(request), replies.length) - 1];
    return typeof reply === 'string' ? { content: reply } : reply;
  }
  return { model: 'scripted', identity: {}, parameters: {}, chat, requests };
}

export const calling = (name: string, input: unknown = {}) => ({
  content: '',
  toolCalls: [{ id: 'c1', name, input }],
});

/** Runs one row, and returns its outcome and what the model was sent. */
export async function runRow(run: EvalDefinition<string>['run'], ...replies: (string | ChatReply)[]) {
  const model = scripted(...replies);
  const { rows, report } = await runEval(defineEval({ name: 'one', data: ['row'], run }), { model });
  return { ...rows[0], report, requests: model.requests };
}
