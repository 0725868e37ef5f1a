import { bisect } from './bisect';

/** P(|T| < sqrt(df) * tan(angle)), from the finite series in Abramowitz and Stegun, 26.7.3 and 26.7.4. */
function centralProbability(angle: number, df: number): number {
  const isOdd = df % 2 === 1;
  let series = 0;
  let term = isOdd ? Math.cos(angle) : 1;
  for (let power = df % 2; power <= df - 2; power += 2) {
    series += term;
    term *= (Math.cos(angle) ** 2 * (power + 1)) / (power + 2);
  }
  return isOdd ? (2 / Math.PI) * (angle + Math.sin(angle) * series) : Math.sin(angle) * series;
}

/**
 * The two-sided 95% critical value of the t distribution, for a small whole `df`. Cards use this because the
 * distribution libraries would slow their start-up.
 */
export const tCritical95 = (df: number) =>
  Math.sqrt(df) * Math.tan(bisect((angle) => centralProbability(angle, df) < 0.95, 0, Math.PI / 2));
