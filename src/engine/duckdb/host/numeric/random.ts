import { RandomStream } from "../../../../kernels/random-stream.ts";
import { eachRow, type HostFunction } from "../definition.ts";

/** From a row's position, counted from one, to its draw. */
export const uniform: HostFunction<{ seed: bigint }> = ({ seed }) => {
  const stream = new RandomStream(seed);
  return eachRow((position: bigint) => stream.at(Number(position) - 1));
};
