/**
 * Finds where a condition stops holding, between a point where it holds and one where it does not. The
 * condition is evaluated at neither of them, and the result is on the side where it holds.
 */
export function bisect(holds: (x: number) => boolean, inside: number, outside: number, steps = 44): number {
  for (let step = 0; step < steps; step += 1) {
    const middle = inside + (outside - inside) / 2;
    if (holds(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}
