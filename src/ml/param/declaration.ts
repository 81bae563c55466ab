import { Param } from "./param.ts";
import type { Params } from "./params.ts";
import type { TypeConverter } from "./type-converters.ts";

/** All that there is to know about a param, before it belongs to a stage. */
export interface ParamSpec<Value = unknown, Input = never> {
  readonly convert: TypeConverter<Value, Input>;
  readonly doc: string;
  readonly defaultFor: (uid: string) => Value | undefined;
}

/** The params of a class of stages, by name. */
export type Declaration = Readonly<Record<string, ParamSpec>>;

/** Describes a param. Its default is a value, or a function of the stage's `uid`. */
export function param<Value, Input>(
  convert: TypeConverter<Value, Input>,
  doc: string,
  byDefault?: NoInfer<Value> | ((uid: string) => NoInfer<Value>),
): ParamSpec<Value, Input> {
  return { convert, doc, defaultFor: byDefault instanceof Function ? byDefault : () => byDefault };
}

type ValueOf<Spec extends ParamSpec> = ReturnType<Spec["convert"]>;
type InputOf<Spec extends ParamSpec> = Parameters<Spec["convert"]>[0];

/** What the constructor and `setParams` take. */
export type OptionsOf<D extends Declaration> = {
  readonly [Name in keyof D]?: InputOf<D[Name]> | null;
};

/** For each param `x`: the property `x`, `getX` and `setX`. */
export type MembersOf<D extends Declaration> = {
  readonly [Name in keyof D]: Param<ValueOf<D[Name]>, InputOf<D[Name]>>;
} & {
  [Name in keyof D as `get${Capitalize<Name & string>}`]: () => ValueOf<D[Name]>;
} & {
  [Name in keyof D as `set${Capitalize<Name & string>}`]: <Self>(
    this: Self,
    value: InputOf<D[Name]>,
  ) => Self;
} & {
  /** Gives several params their values, and leaves the others as they are. */
  setParams<Self>(this: Self, options: OptionsOf<D>): Self;
};

export type ClassWithParams<Base, D extends Declaration> = abstract new (
  options?: OptionsOf<D>,
) => Base & MembersOf<D>;

/**
 * A subclass of `Base` that has the params of `declaration`, a constructor that takes them by name,
 * and their accessors.
 *
 * @example
 * const power = param(TypeConverters.toFloat, "The exponent.", 2);
 * class Power extends withParams(Transformer, { ...HasInputCol, ...HasOutputCol, power }) {
 *   _transform(dataset) {
 *     return dataset.withColumn(this.getOutputCol(), F.pow(this.getInputCol(), this.getPower()));
 *   }
 * }
 * new Power({ inputCol: "pay", outputCol: "square" }).transform(staff).first().square; // => 900
 */
export function withParams<Base extends abstract new () => Params, D extends Declaration>(
  Base: Base,
  declaration: D,
): ClassWithParams<InstanceType<Base>, D> &
  Pick<Base, Extract<keyof Base, "load" | "loadAsync" | "read">>;
export function withParams(Base: abstract new () => Params, declaration: Declaration): unknown {
  abstract class WithParams extends Base {
    constructor(options?: OptionsOf<Declaration> | null) {
      super();
      for (const [name, { convert, doc, defaultFor }] of Object.entries(declaration)) {
        Object.assign(this, { [name]: new Param(this, name, doc, convert) });
        this._setDefault({ [name]: defaultFor(this.uid) });
      }
      this._set(options ?? {});
    }

    setParams(options: OptionsOf<Declaration> = {}): this {
      return this._set(options);
    }
  }
  for (const name of Object.keys(declaration)) defineAccessors(WithParams.prototype, name);
  return WithParams;
}

function defineAccessors(prototype: Params, name: string): void {
  const suffix = name.charAt(0).toUpperCase() + name.slice(1);
  Object.assign(prototype, {
    [`get${suffix}`](this: Params) {
      return this.getOrDefault(name);
    },
    [`set${suffix}`](this: Params, value: never) {
      this.set(this.getParam(name), value);
      return this;
    },
  });
}
