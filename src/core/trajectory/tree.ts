import type { Trajectory, TrajectoryStep } from '../../../api-models/typescript/axios/models';
import { stepType } from './content';

/** Deeper steps are listed at this level, in order, so that a tree stays readable and its size bounded. */
const MAX_NESTING = 8;

export interface PlacedStep {
  step: TrajectoryStep;
  /** The step that it is listed under. */
  parent?: PlacedStep;
  /** The level in the trace, from 1. */
  level: number;
  /** True if it is too deep to be listed under its own parent. */
  isLifted: boolean;
  /** The number of its direct substeps. */
  substeps: number;
}

/** Whether a trajectory was converted from a hierarchical trace. */
export const isHierarchical = ({ steps }: Trajectory) => steps[0]?.extra?.step_type === 'ROOT_STEP';

export const isGuardrailStep = (step: TrajectoryStep) => /guard[_ -]?rail/i.test(stepType(step));

/** Gives each step its place in the tree. A step whose parent does not come before it is a root. */
export function placeSteps(steps: readonly TrajectoryStep[]): PlacedStep[] {
  const byId = new Map<unknown, PlacedStep>();
  return steps.map((step) => {
    const parent = byId.get(step.extra?.parent_step_id);
    const level = (parent?.level ?? 0) + 1;
    const isLifted = level > MAX_NESTING;
    const placed = { step, parent: isLifted ? parent?.parent : parent, level, isLifted, substeps: 0 };
    if (parent) parent.substeps += 1;
    byId.set(step.step_id, placed);
    return placed;
  });
}

/** Groups some steps and their ancestors by parent. The roots are under `undefined`. */
export function groupByParent(steps: readonly PlacedStep[]): Map<PlacedStep | undefined, Set<PlacedStep>> {
  const children = new Map<PlacedStep | undefined, Set<PlacedStep>>();
  for (const step of steps)
    for (let placed: PlacedStep | undefined = step; placed; placed = placed.parent)
      children.set(placed.parent, (children.get(placed.parent) ?? new Set()).add(placed));
  return children;
}
