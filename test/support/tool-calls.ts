export const a = { tool_name: 'find_train', tool_input: { to: 'Bern' } };
export const x = { tool_name: 'find_train', tool_input: { to: 'Basel' } };
export const b = { tool_name: 'book_seat', tool_input: { car: 7 } };
export const c = { tool_name: 'get_weather', tool_input: {} };

/** Five predictions of the reference `[a, b]`. */
export const predictions = [
  [a, b],
  [a, c, b],
  [b, a],
  [x, b],
  [a, a],
];

export const exampleRows = predictions.map((calls) => ({
  predicted_trajectory: calls,
  reference_trajectory: [a, b],
}));
