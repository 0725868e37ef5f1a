/** One line of the report: a figure as a ratio to its baseline, or as a difference or an amount with a `unit`. */
export interface Row {
  name: string;
  baseline: string;
  target: string;
  isMet: boolean;
  median: number;
  /** The lowest and the highest of the rounds. */
  spread: [number, number];
  unit?: string;
  /** The absolute figures, and whatever else a reader needs. */
  detail: string;
}

export const median = (values: number[]) =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

/** The median of some rounds, with the lowest and the highest. */
export const summaryOf = (values: number[]): Pick<Row, 'median' | 'spread'> => ({
  median: median(values),
  spread: [Math.min(...values), Math.max(...values)],
});

/** How many milliseconds `work` takes. */
export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

type Trial = () => number | Promise<number>;

/** Runs both sides in turn, swapping their order each round, and gives the ratios of subject to baseline. */
export async function interleaved(
  subject: Trial,
  baseline: Trial,
  { rounds = 9, warmUp = 1, unit = 'ms' } = {},
) {
  const ours: number[] = [];
  const theirs: number[] = [];
  for (let round = -warmUp; round < rounds; round += 1) {
    const first = round % 2 ? await baseline() : undefined;
    const [own, other] = [await subject(), first ?? (await baseline())];
    if (round < 0) continue;
    ours.push(own);
    theirs.push(other);
  }
  const ratios = ours.map((own, round) => own / (theirs[round] ?? Number.NaN));
  const figure = (values: number[]) => `${Number(median(values).toPrecision(3))} ${unit}`;
  return { ...summaryOf(ratios), detail: `${figure(ours)} against ${figure(theirs)}` };
}
