import { toExampleId } from '../../formats/example-scores';
import { shortHash } from '../../shared/ids';
import { plural, quote } from '../../shared/text';
import type { Example } from '../task';
import { provenStyles } from './choices';
import { RowError, type Source, visibleTexts } from './entry';
import { describeTarget } from './prompt';
import { type FileFacts, type Question, toAnswerKey } from './question';

type Row = Source['rows'][number];

/** Turns rows into questions and their examples, and lists the rows that are bad. */
export function collectQuestions({ rows, notices, references, decimalComma }: Source, isJudged = false) {
  const facts: FileFacts = { references, decimalComma, isJudged, styles: new Set() };
  const questions: Question[] = [];
  const examples: Example[] = [];
  const problems = new Map<Row, string>();
  const rowsById = new Map<string, Row>();
  let redacted = 0;

  function visitRows(visit: (row: Row) => void): void {
    for (const row of rows) {
      try {
        visit(row);
      } catch (error) {
        if (!(error instanceof RowError)) throw error;
        problems.set(row, error.message);
      }
    }
  }

  // Rows are read twice, which takes less memory than keeping every entry.
  visitRows((row) => {
    const entry = row.read();
    if (!entry) redacted += 1;
    else for (const style of provenStyles(entry)) facts.styles.add(style);
  });
  visitRows((row) => {
    const entry = row.read();
    if (!entry) return;
    if (!entry.questions.length) throw new RowError('The question is empty. Add one, or remove the row.');
    const originals = JSON.stringify(entry.questions.map(({ text }) => text));
    const key = toAnswerKey(entry, originals, facts);
    // Questions such as "Which is true?" differ only in their choices.
    const choices = key.kind === 'multiple_choice' ? key.choices.map(({ text }) => text).sort() : [];
    const id =
      entry.id === undefined ? shortHash(originals + JSON.stringify(choices)) : toExampleId(entry.id);
    const earlier = rowsById.get(id)?.where().toLowerCase();
    if (earlier)
      throw new RowError(
        entry.id === undefined
          ? `The question repeats ${earlier}. Remove one, or give each an id.`
          : `The id ${quote(entry.id)} is also on ${earlier}. Give each question its own.`,
      );
    rowsById.set(id, row);
    // The copy drops the spare capacity of the list, which adds up in a large set.
    const wordings = entry.questions.flatMap(visibleTexts).slice();
    questions.push({ wordings, key });
    examples.push({
      example_id: id,
      doc_hash: shortHash(JSON.stringify([wordings, key])),
      input: wordings[0],
      target: describeTarget(key),
      slices: entry.slices,
    });
  });

  return {
    questions,
    examples,
    problems: rows.filter((row) => problems.has(row)).map((row) => `${row.where()}: ${problems.get(row)}`),
    notices: redacted
      ? [
          ...notices,
          `Skipped ${plural(redacted, 'redacted question')}. In a table, any text in that column redacts, even "false".`,
        ]
      : notices,
  };
}
