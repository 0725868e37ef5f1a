// Spreadsheets run text that starts with one of these as a formula. Papa's default omits the full-width forms.
const FORMULA_START = /^[=+\-@＝＋－＠]/;

/** Papa's options for text that has been trimmed, so that no white space hides the start of a formula. */
export const CSV_OPTIONS = { newline: '\n', escapeFormulae: FORMULA_START };
