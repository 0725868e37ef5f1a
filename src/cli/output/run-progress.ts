import type { RunAttempt } from '../../../api-models/typescript/axios/models';
import { printable } from '../../render/terminal';
import { plural } from '../../shared/text';
import { printToStderr } from './index';
import { statusLine } from './progress';

const REDRAW_MS = 100;

function formatDuration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** Shows a run's progress, running score, errors, cost and time left on a terminal's last line. */
export function runProgress(folder: string, stream?: Parameters<typeof statusLine>[0]) {
  const line = statusLine(stream);
  const start = performance.now();
  const counts = { total: 0, done: 0, resumed: 0, errors: 0, graded: 0, sum: 0, cost: 0 };
  let metric: string | undefined;
  let drawnAt = -Infinity;

  function draw(now: number): void {
    const { total, done, resumed, errors, graded, sum, cost } = counts;
    const secondsEach = (now - start) / 1000 / (done - resumed);
    const facts = [
      graded > 0 && `${printable(metric ?? '').slice(0, 20)} ${(sum / graded).toFixed(3)}`,
      plural(errors, 'error'),
      cost > 0 && `$${cost.toPrecision(3)}`,
      `${formatDuration(secondsEach * (total - done))} left`,
    ];
    line.show(done, total, `  ${facts.filter(Boolean).join('  ')}`);
    drawnAt = now;
  }

  const hooks = {
    onStart(total: number) {
      counts.total = total;
      const resumed = counts.resumed ? `, of which ${counts.resumed} are finished` : '';
      printToStderr(printable(`Running ${plural(total, 'attempt')} in ${folder}${resumed}.`));
    },
    onAttempt({ scores, error, cost_usd = 0, judge_cost_usd = 0 }: RunAttempt, isResumed: boolean) {
      metric ??= Object.keys(scores)[0];
      const score = metric === undefined ? undefined : scores[metric];
      counts.done += 1;
      counts.resumed += Number(isResumed);
      counts.errors += Number(error !== undefined);
      counts.graded += Number(score !== undefined);
      counts.sum += score ?? 0;
      counts.cost += cost_usd + judge_cost_usd;
      const now = performance.now();
      if (!isResumed && now - drawnAt >= REDRAW_MS) draw(now);
    },
  };
  return { hooks, clear: line.clear, describe: () => `${counts.done} of ${plural(counts.total, 'attempt')}` };
}
