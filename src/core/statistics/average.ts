// These are separate from tests.ts so that computing a mean does not load the distribution libraries.

/** A mean with its standard error and sample size. */
export interface Mean {
  value: number;
  stderr: number;
  n: number;
}

export const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

export const average = (values: readonly number[]) => sum(values) / values.length;

/** Sums the values that were recorded. Returns `undefined`, not 0, if there are none. */
export function recordedSum(values: readonly (number | undefined)[]): number | undefined {
  const recorded = values.filter((value) => value !== undefined);
  return recorded.length ? sum(recorded) : undefined;
}
