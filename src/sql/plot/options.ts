import type { AsyncOptionals, Optionals } from "../../calls/optionals.ts";
import type { Numeric } from "../../types/float.ts";
import type { Plot } from "./plot.ts";

type Names = string | readonly string[];

export interface Look {
  title?: string;
  /** Of the area within the axes, in pixels. */
  width?: number;
  height?: number;
}

export interface BarOptions extends Look {
  /** The column along the horizontal axis. */
  x?: Names;
  /** The column along the vertical axis. Several columns of values give a series each. */
  y?: Names;
  /** A column whose values split the rows into series. */
  color?: string;
}

export interface SampledOptions extends BarOptions {
  x?: string;
  /** Picks the same sample each time. */
  seed?: Numeric;
}

export interface PieOptions extends Look {
  /** The column that names the slices. */
  x?: string;
  /** The column that sizes them. */
  y?: Names;
  /** Draws a pie for each column of `y`, or else for each numeric column. */
  subplots?: boolean;
}

export interface ColumnOptions extends Look {
  /** All the numeric columns unless given. */
  column?: Names;
}

export interface HistOptions extends ColumnOptions {
  /** 10 unless given. */
  bins?: number;
}

export interface BoxOptions extends ColumnOptions {
  /** How far the whiskers may reach, in heights of the box. 1.5 unless given. */
  whis?: Numeric;
  /** The error allowed in the rank of a quartile. 0.01 unless given. */
  precision?: Numeric;
  /** `false` hides the outliers. */
  boxpoints?: "suspectedoutliers" | false;
  notched?: false;
}

export interface KdeOptions extends ColumnOptions {
  /** The standard deviation of the kernel, in the data's unit. It must be given. */
  bw_method?: Numeric;
  /** Where to estimate the density, or at how many points. 1,000 unless given. */
  ind?: number | ArrayLike<Numeric>;
}

export interface CorrOptions extends Look {
  /** Numeric columns, or one column of vectors. All the numeric columns unless given. */
  column?: Names;
  method?: "pearson" | "spearman";
}

interface Kind<Options, Order extends readonly (keyof Options)[]> {
  blocking: (...options: Optionals<Options, Order>) => Plot;
  async: (...options: AsyncOptionals<Options, Order>) => Promise<Plot>;
}

interface Kinds {
  /** Lines through the rows in their order, or through a sample of them. */
  line: Kind<SampledOptions, ["x", "y"]>;
  /** Areas stacked on each other, of the rows or of a sample. */
  area: Kind<SampledOptions, ["x", "y"]>;
  /** A dot for each row, or for each of a sample. */
  scatter: Kind<SampledOptions, ["x", "y"]>;
  /** Upright bars of the first rows. Those of one category are stacked. */
  bar: Kind<BarOptions, ["x", "y"]>;
  /** Lying bars of the first rows: `x` has the values, and `y` the categories. */
  barh: Kind<BarOptions, ["x", "y"]>;
  /** The shares of the first rows. Those of one name are added up. */
  pie: Kind<PieOptions, ["x", "y"]>;
  /** How many of all the values fall into each of some equal bins. */
  hist: Kind<HistOptions, ["column", "bins"]>;
  /** The quartiles, mean, whiskers and outliers of all the values. */
  box: Kind<BoxOptions, ["column"]>;
  /** The density of all the values, smoothed by a Gaussian kernel. */
  kde: Kind<KdeOptions, ["bw_method", "column", "ind"]>;
  /** A heat map of the correlation of each pair of columns, or of a vector's slots. */
  corr: Kind<CorrOptions, ["column", "method"]>;
}

export type PlotKind = keyof Kinds;

export interface AnyPlotOptions
  extends BarOptions,
    Pick<SampledOptions, "seed">,
    Pick<PieOptions, "subplots">,
    HistOptions,
    BoxOptions,
    KdeOptions,
    CorrOptions {
  /** "line" unless given. */
  kind?: PlotKind | "density";
  /** Accepted for ported scripts. Vega-Lite draws every plot. */
  backend?: "plotly";
}

/** `df.plot`: a function of the kind, with a method and its `Async` twin for each kind. */
export type PlotAccessor = Kind<AnyPlotOptions, ["kind", "backend"]>["blocking"] & {
  readonly [Name in keyof Kinds]: Kinds[Name]["blocking"];
} & { readonly [Name in keyof Kinds as `${Name}Async`]: Kinds[Name]["async"] };
