import type { Criterion } from '../judge/index';
import { columnsOf } from '../judge/index';
import { columnText } from '../judge/prompt';
import type { LabelCriterion, SampleItem } from '../labels';
import { type PlanOptions, planExamples } from '../plan';
import type { JudgingTask } from './task';
import { listViews } from './views';

export const toLabelCriterion = ({ label, rubric }: Criterion): LabelCriterion => ({
  label,
  levels: rubric?.map(({ level }) => level),
});

/** The attempts that a run judges, each with its id in a table of labels: `TASK/EXAMPLE#epoch-N`, or less. */
export function listLabelItems(
  tasks: readonly JudgingTask[],
  criteria: readonly Criterion[],
  plan: PlanOptions,
): (SampleItem & { hasWork: boolean })[] {
  const columns = criteria.flatMap(columnsOf);
  return planExamples(tasks, plan).flatMap(({ task, index, example: { example_id } }) =>
    (tasks.find((own) => own === task)?.items[index] ?? []).map((item, at) => ({
      id: `${tasks.length > 1 ? `${task.name}/` : ''}${example_id}${at ? `#epoch-${at + 1}` : ''}`,
      task: task.name,
      example_id,
      epoch: at + 1,
      hasWork: item.gap === undefined,
      text() {
        const [view = { sections: {} }] = listViews(item, undefined);
        const used = Object.fromEntries(columns.map((name) => [name, columnText(view, name)]));
        const { input, output, target } = item;
        return { ...view.sections, ...used, input, output, target };
      },
    })),
  );
}
