import { listOperations, type Spec } from './spec';
import { GENERATED_NOTICE } from './tools';

/** Returns the method that an `x-facade` sample calls, such as `tasks.get`, or '' if there is none. */
export const facadeMethod = (sample = '') => /\beg\.([\w.]+)/.exec(sample)?.[1] ?? '';

/** Generates the table that src/client/completeness.ts checks the facade against. */
export function facadeCallsSource(spec: Spec): string {
  const lines = listOperations(spec).map(
    ({ operationId, 'x-facade': sample }) => `  ${operationId}: '${facadeMethod(sample)}';\n`,
  );
  return `${GENERATED_NOTICE}
/** The facade method that each operation's \`x-facade\` names. */
export interface FacadeCalls {\n${lines.join('')}}
`;
}
