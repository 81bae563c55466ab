// The products of 1 to `degree` variables, ordered by the power of the last variable, then of the one before.

/** How many products there are of at most `degree` of some `variables`, the empty one included. */
export function monomialCount(variables: number, degree: number): number {
  const more = Math.max(variables, degree);
  let count = 1;
  for (let k = 1; k <= Math.min(variables, degree); k++) count = (count * (more + k)) / k;
  return count;
}

/** Writes the value of each product, and returns where they end. As in Spark, one that has reached 0 stays 0, even times NaN. */
export function writeMonomials(
  values: Float64Array,
  variables: number,
  degree: number,
  products: Float64Array,
  start = 0,
): number {
  // Past the top level, each is a multiple of the product just before `start`.
  const base = start === 0 ? 1 : products[start - 1]!;
  let end = start;
  for (let variable = 0; variable < variables; variable++) {
    const value = values[variable]!;
    for (let room = degree, power = base; room > 0; room--) {
      // Adding 0 turns -0 into 0.
      power = power === 0 ? 0 : power * value + 0;
      products[end++] = power;
      if (room > 2 || (room === 2 && power === 0))
        end = writeMonomials(values, variable, room - 1, products, end);
      else if (room === 2)
        for (let last = 0; last < variable; last++) products[end++] = power * values[last]! + 0;
    }
  }
  return end;
}

/** The same for where they stand among the products of all variables, if theirs are at the rising `slots`. */
export function writePlaces(
  slots: Int32Array,
  variables: number,
  degree: number,
  places: Int32Array,
  start = 0,
): number {
  const base = start === 0 ? -1 : places[start - 1]!;
  let end = start;
  for (let variable = 0; variable < variables; variable++) {
    for (let room = degree, place = base; room > 0; room--) {
      place += monomialCount(slots[variable]!, room);
      places[end++] = place;
      if (room > 1) end = writePlaces(slots, variable, room - 1, places, end);
    }
  }
  return end;
}
