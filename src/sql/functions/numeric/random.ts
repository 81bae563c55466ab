import { seedOf } from "../../arguments.ts";
import type { Column } from "../../column.ts";
import type { SeedArguments } from "../../dataframe-options.ts";
import { readOptionals } from "../../optionals.ts";
import { constant, invoke } from "../invoke.ts";

/** A random double from 0 up to 1 for each row. For a seed, they are those that Spark draws in one partition. */
export function rand(...options: SeedArguments): Column {
  const { seed } = readOptionals("rand", ["seed"], options);
  return invoke("rand", constant(seedOf(seed)));
}
