// The types of other packages. Where an optional one is not installed, the comment before its line
// keeps the compiler quiet and the type is `any`. Only doc comments reach the declaration files.
// biome-ignore-all lint/suspicious/noTsIgnore: whether there is an error depends on what is installed

/** @ts-ignore */
export type ArrowTable = import("apache-arrow").Table;

/** @ts-ignore */
export type MathjsMatrix = import("mathjs").Matrix;

export type MlMatrix = import("ml-matrix").Matrix;

/** @ts-ignore */
type NodeFrame = import("danfojs-node").DataFrame;

/** @ts-ignore */
type BrowserFrame = import("danfojs").DataFrame;

export type DanfoFrame = "absent" extends keyof Absent<NodeFrame> ? BrowserFrame : NodeFrame;

/** A missing package's type spreads through a condition, unless it is wrapped. */
type Absent<Type> = [unknown] extends [Type] ? { absent: true } : object;
