/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * One question.
 */
export interface QuestionEntry {
    /**
     * Text or a number that identifies the question. The default is a hash of the question and its choices.
     */
    'id'?: unknown;
    /**
     * `free_response`, `multiple_choice`, `true_false` or `json`. By default, the other fields decide.
     */
    'type'?: string;
    /**
     * The question.
     */
    'question': string;
    /**
     * Other wordings. One of them is sent instead of the question.
     */
    'paraphrases'?: Array<string>;
    /**
     * The correct answer, or a list of correct answers. With `choices`, it is the letter or the text of a choice.
     */
    'answer'?: unknown;
    /**
     * Incorrect answers.
     */
    'incorrect'?: Array<unknown>;
    /**
     * All choices, correct and incorrect.
     */
    'choices'?: Array<unknown>;
    /**
     * A JSON Schema that the reply must fit, or the key of a reference.
     */
    'schema'?: unknown;
    /**
     * The values that a JSON reply must have, or the key of a reference.
     */
    'expected'?: unknown;
    /**
     * Keeps the question out of runs.
     */
    'redacted'?: boolean;
    /**
     * Labels of the question, such as its category.
     */
    'slices'?: { [key: string]: unknown; };
}

