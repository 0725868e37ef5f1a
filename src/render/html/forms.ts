import { Impact } from '../../../api-models/typescript/axios/models/impact';
import { enumLabel } from '../format';
import { type Content, html } from './html';

/** Returns the value of a form's field, or an empty string. */
export type FormValues = (name: string) => string;

interface Choice {
  id: string;
  name: string;
}

const field = (label: string, control: Content) => html`<label class="field">${label}${control}</label>`;

const textField = (values: FormValues, name: string, label: string, attributes?: Content) =>
  field(label, html`<input name="${name}" value="${values(name)}" ${attributes}>`);

export const selectField = (values: FormValues, name: string, label: string, choices: readonly Choice[]) =>
  field(
    label,
    html`<select name="${name}">${choices.map(
      ({ id, name: text }) =>
        html`<option value="${id}"${id === values(name) && html` selected`}>${text}</option>`,
    )}</select>`,
  );

const subjectField = (values: FormValues, name: string, label: string, isRequired = true) =>
  textField(values, name, label, html`list="models" size="28"${isRequired && html` required`}`);

const allowDifferentField = (values: FormValues) =>
  textField(values, 'allow_different', 'Settings that may differ', html`size="16"`);

const modelSuggestions = (ids: readonly string[]) =>
  html`<datalist id="models">${ids.map((id) => html`<option value="${id}"></option>`)}</datalist>`;

/** A form for choosing the baseline and the candidate, with `modelIds` as suggestions. */
export const comparisonForm = (values: FormValues, modelIds: readonly string[]) =>
  html`<form class="fields">${subjectField(values, 'baseline', 'Baseline')}${subjectField(values, 'candidate', 'Candidate')}${allowDifferentField(values)}<button>Compare</button>${modelSuggestions(modelIds)}</form>`;

/** A form for choosing what a gate checks. A choice that the server has no records for is left out. */
export function gateForm(
  values: FormValues,
  { modelIds, specs, policies }: { modelIds: readonly string[]; specs: Choice[]; policies: Choice[] },
): Content {
  const none = { id: '', name: 'None' };
  const impacts = Object.values(Impact).map((id) => ({ id, name: enumLabel(id) }));
  return html`<form class="fields">${[
    subjectField(values, 'candidate', 'Model or reports'),
    subjectField(values, 'baseline', 'Baseline', false),
    specs.length > 0 && selectField(values, 'benchmark_spec_id', 'Spec', [none, ...specs]),
    policies.length > 0 && [
      selectField(values, 'policy_id', 'Policy', [none, ...policies]),
      selectField(values, 'max_impact', 'Worst impact allowed', [none, ...impacts]),
    ],
    allowDifferentField(values),
  ]}<button>Check</button>${modelSuggestions(modelIds)}</form>`;
}
