import type { Sample } from '../../api-models/typescript/axios/models';

/** The fields of a sample that may be private. */
export type SampleText = Pick<Sample, 'input' | 'output' | 'target'>;

export const hasText = ({ input, output, target }: SampleText) =>
  input !== undefined || output !== undefined || target !== undefined;

export const textOf = ({ input, output, target }: SampleText): SampleText => ({
  ...(input !== undefined && { input }),
  ...(output !== undefined && { output }),
  ...(target !== undefined && { target }),
});

export function withoutText(sample: Sample): Sample {
  if (!hasText(sample)) return sample;
  const { input, output, target, ...score } = sample;
  return score;
}
