import type { ExampleScore } from '../evidence';
import type { Mean } from './average';

/** An independent observation: the mean score and total weight of a cluster, or of one example. */
export interface Unit {
  value: number;
  weight: number;
}

/** Merges each cluster into one unit. Examples with no cluster and the same document hash are one cluster. */
export function toUnits(samples: readonly Omit<ExampleScore, 'example_id'>[]): Unit[] {
  const units: Unit[] = [];
  const [clusters, documents] = [new Map<string, Unit>(), new Map<string, Unit>()];
  for (const { cluster, doc_hash, value, weight = 1 } of samples) {
    if (weight === 0) continue;
    const [index, key] = cluster ? [clusters, cluster] : [documents, doc_hash];
    const existing = key ? index.get(key) : undefined;
    if (existing) {
      existing.weight += weight;
      existing.value += ((value - existing.value) * weight) / existing.weight;
    } else {
      const unit = { value, weight };
      units.push(unit);
      if (key) index.set(key, unit);
    }
  }
  return units;
}

export const hasEqualWeights = (items: readonly { weight?: number }[]) =>
  items.every(({ weight = 1 }) => weight === (items[0]?.weight ?? 1));

/** Whether the examples are independent and count equally, as tests on counts assume. */
export const isSimpleSample = (samples: readonly { weight?: number }[], units: readonly Unit[]) =>
  units.length === samples.length && hasEqualWeights(units);

export function weightedMean(items: readonly { value: number; weight?: number }[]): number {
  let [total, totalWeight] = [0, 0];
  for (const { value, weight = 1 } of items) {
    total += value * weight;
    totalWeight += weight;
  }
  return total / totalWeight;
}

/**
 * The weighted mean of at least two units, with its cluster-robust standard error (CR2). `n` is Kish's
 * effective number of units. With equal weights, these are the ordinary standard error and count.
 */
export function unitMean(units: readonly Unit[]): Mean {
  const mean = weightedMean(units);
  const totalWeight = units.reduce((total, { weight }) => total + weight, 0);
  let [variance, squaredShares] = [0, 0];
  for (const { value, weight } of units) {
    const share = weight / totalWeight;
    variance += (share * (value - mean)) ** 2 / (1 - share);
    squaredShares += share ** 2;
  }
  const n = hasEqualWeights(units) ? units.length : Math.max(2, 1 / squaredShares);
  return { value: mean, stderr: Math.sqrt(variance), n };
}
