/** A step from the root of a tree towards a leaf. The inner nodes are numbered from 0. */
export interface Turn {
  readonly node: number;
  readonly goesRight: boolean;
}

/** The path to a leaf of the Huffman tree of `counts`, which descend. Ties fall as in word2vec. */
export function huffmanPaths(counts: readonly number[]): (leaf: number) => Turn[] {
  const leaves = counts.length;
  const weights = [...counts];
  const above = new Array<Turn | undefined>(2 * leaves - 1).fill(undefined);
  // The leaves from the rarest, and the nodes as they are made, are two queues of rising weight.
  let [leaf, inner] = [leaves - 1, leaves];
  const lightest = () =>
    leaf >= 0 && weights[leaf]! < (weights[inner] ?? Infinity) ? leaf-- : inner++;
  for (let node = 0; node < leaves - 1; node++) {
    const [left, right] = [lightest(), lightest()];
    weights.push(weights[left]! + weights[right]!);
    above[left] = { node, goesRight: false };
    above[right] = { node, goesRight: true };
  }
  return (start) => {
    const path: Turn[] = [];
    for (let turn = above[start]; turn; turn = above[leaves + turn.node]) path.push(turn);
    return path.reverse();
  };
}
