import { expect, onTestFinished, test, vi } from 'vitest';
import { runProgress } from '../../src/cli/output/run-progress';

test.each([true, false])('progress is drawn only on a terminal (isTTY: %s)', (isTTY) => {
  vi.stubEnv('TERM', 'xterm');
  onTestFinished(() => void vi.unstubAllEnvs());
  let written = '';
  const { hooks } = runProgress('out', {
    isTTY,
    write(text) {
      written += text;
      return true;
    },
  });
  hooks.onAttempt({ scores: { accuracy: 1 }, cost_usd: 0.25 }, true);
  hooks.onAttempt({ scores: {}, error: { kind: 'cut_off', message: '' } }, true);
  hooks.onStart(4);
  hooks.onAttempt({ scores: { accuracy: 0 }, cost_usd: 0.25 }, false);
  expect(written).toMatch(isTTY ? /3\/4 {2}accuracy 0.500 {2}1 error {2}\$0.500 {2}\d+ s left$/ : /^$/);
});
