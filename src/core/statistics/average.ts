// Apart from the tests, so that taking a mean loads no distribution.
export const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

export const average = (values: readonly number[]) => sum(values) / values.length;

/** The sum of the values that were recorded. Where none was, there is no sum, which is not 0. */
export function recordedSum(values: readonly (number | undefined)[]): number | undefined {
  const recorded = values.filter((value) => value !== undefined);
  return recorded.length ? sum(recorded) : undefined;
}
