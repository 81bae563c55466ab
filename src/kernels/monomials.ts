/** How many products there are of at most `degree` of some `variables`, the empty one included. */
export function monomialCount(variables: number, degree: number): number {
  const more = Math.max(variables, degree);
  let count = 1;
  for (let k = 1; k <= Math.min(variables, degree); k++) count = (count * (more + k)) / k;
  return count;
}
