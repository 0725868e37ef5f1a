/** One benchmark result: a ratio to its baseline, or a difference or absolute value if `unit` is set. */
export interface Row {
  name: string;
  baseline: string;
  /** A row without a target is only reported. */
  target?: string;
  isMet?: boolean;
  median: number;
  /** The minimum and maximum across rounds, or across blocks of rounds. */
  spread: [number, number];
  unit?: string;
  /** The absolute measurements and any other context. */
  detail: string;
}

export const median = (values: number[]) =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

/** Returns the median, minimum and maximum of the rounds. */
export const summarise = (values: number[]): Pick<Row, 'median' | 'spread'> => ({
  median: median(values),
  spread: [Math.min(...values), Math.max(...values)],
});

/** Returns how long `work` takes, in milliseconds. */
export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

type Measurement = () => number | Promise<number>;

/**
 * Measures the subject and the baseline alternately, swapping their order each round, and summarises the ratios.
 * A very short round is mostly noise, so `blockSize` consecutive rounds can count as one, by their median.
 */
export async function interleaved(
  subject: Measurement,
  baseline: Measurement,
  { rounds = 9, warmUp = 1, blockSize = 1, unit = 'ms' } = {},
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
  const blocks = Array.from({ length: Math.ceil(rounds / blockSize) }, (_, block) =>
    median(ratios.slice(block * blockSize, (block + 1) * blockSize)),
  );
  const formatMedian = (values: number[]) => `${Number(median(values).toPrecision(3))} ${unit}`;
  return { ...summarise(blocks), detail: `${formatMedian(ours)} against ${formatMedian(theirs)}` };
}
