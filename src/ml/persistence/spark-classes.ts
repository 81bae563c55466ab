import type { Params } from "../param/params.ts";
import type { StageClass } from "./saved.ts";

const PACKAGE = "org.apache.spark.ml.";

/** Iskra's stages, by the names of Spark's classes. Only these, and those that a program names, are ever loaded. */
export const SPARK_CLASSES = new Map<string, StageClass>();
const NAMES = new Map<unknown, string>();

export function registerStages(prefix: string, classes: Record<string, StageClass>): void {
  for (const [name, Class] of Object.entries(classes)) {
    SPARK_CLASSES.set(PACKAGE + prefix + name, Class);
    NAMES.set(Class, PACKAGE + prefix + name);
  }
}

/** Spark's name for a class, or for a program's own the one that it has. */
export function savedNameOf(Class: { readonly name: string }): string {
  return NAMES.get(Class) ?? Class.name;
}

/** The name of Spark's class that `stage` is, or extends. */
export function sparkClassOf(stage: Params): string | undefined {
  for (let Class = stage.constructor; Class; Class = Object.getPrototypeOf(Class))
    if (NAMES.has(Class)) return NAMES.get(Class);
  return undefined;
}
