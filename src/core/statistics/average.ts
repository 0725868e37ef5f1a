// Apart from the tests, so that taking a mean loads no distribution.
export const average = (values: readonly number[]) =>
  values.reduce((sum, value) => sum + value, 0) / values.length;
