import { randomBytes } from "node:crypto";
import { sparkError } from "../../errors/conditions.ts";
import { PySparkTypeError } from "../../errors/exceptions.ts";
import { suggest } from "../../errors/suggestions.ts";
import { strOf } from "../../types/format/python.ts";
import { INSPECT } from "../../types/python-text.ts";
import { isPlainObject } from "../../types/value-guards.ts";
import { convertedValue, Param, type ParamMap, paramEntries } from "./param.ts";
import { unexpected } from "./type-converters.ts";

type ValuesByName = Readonly<Record<string, unknown>>;

/** The keys of the methods through which a stage is saved, loaded and sent to a cluster. */
export const VALUES = Symbol("values");
export const RESTORE = Symbol("restore");
/** The key of a number that changes with any of the values. */
export const REVISION = Symbol("revision");

const OWN_FIELDS = ["uid", "givenValues", "defaultValues"];
let lastRevision = 0;

/** Something with params: those of its own properties that are a `Param`. */
export class Params {
  /** A name of its own, which its copies share. */
  readonly uid: string = `${this.constructor.name}_${randomBytes(6).toString("hex")}`;
  // These are not `#private`, which `copy` could not reproduce.
  private givenValues = new Map<string, unknown>();
  private defaultValues = new Map<string, unknown>();

  [REVISION] = 0;

  /** All the params, sorted by name. */
  get params(): Param[] {
    const params = Object.values(this).filter((value) => value instanceof Param);
    return params.sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  /** Whether there is a param of this name. */
  hasParam(paramName: string): boolean {
    if (typeof paramName !== "string") throw unexpected("a param's name", paramName);
    return this.params.some(({ name }) => name === paramName);
  }

  /** The param of this name. */
  getParam(paramName: string): Param {
    const param: unknown = Reflect.get(this, paramName);
    if (param instanceof Param) return param;
    const names = this.params.map(({ name }) => name);
    const advice = suggest(String(paramName), names);
    throw new PySparkTypeError(`${this.constructor.name} has no param \`${paramName}\`. ${advice}`);
  }

  /** Whether the param was given a value. */
  isSet(param: Param | string): boolean {
    return this.givenValues.has(this.ownParam(param).name);
  }

  /** Whether the param has a default. */
  hasDefault(param: Param | string): boolean {
    return this.defaultValues.has(this.ownParam(param).name);
  }

  /** Whether the param has a value, given or by default. */
  isDefined(param: Param | string): boolean {
    return this.isSet(param) || this.hasDefault(param);
  }

  /** The value that the param was given, or else its default. */
  getOrDefault<Value>(param: Param<Value>): Value;
  getOrDefault(param: Param | string): unknown;
  getOrDefault(param: Param | string): unknown {
    const { name } = this.ownParam(param);
    const values = this.givenValues.has(name) ? this.givenValues : this.defaultValues;
    if (values.has(name)) return values.get(name);
    const message = `${this.constructor.name} has no value for \`${name}\`, and no default. Set it first.`;
    throw sparkError("KEY_NOT_EXISTS", message);
  }

  /** Gives the param a value. */
  set<Input>(param: Param<unknown, Input>, value: NoInfer<Input>): void;
  set(param: Param, value: unknown): void {
    this.storeValue(this.givenValues, param, value);
  }

  /** Takes back the value that the param was given, which leaves its default. */
  clear(param: Param): void {
    this.givenValues.delete(this.ownParam(param).name);
    this[REVISION] = ++lastRevision;
  }

  /** The value of each param that has one, overlaid with `extra`. */
  extractParamMap(extra?: ParamMap | null): Map<Param, unknown> {
    const { params } = this;
    const defined = params.filter((param) => this.isDefined(param));
    const map = new Map(defined.map((param) => [param, this.getOrDefault(param)]));
    for (const [key, value] of paramEntries(extra)) {
      map.set(params.find((param) => param.equals(key)) ?? key, value);
    }
    return map;
  }

  /** A line with the param's name, its meaning, its default and the value that it was given. */
  explainParam(param: Param | string): string {
    const { name, doc } = this.ownParam(param);
    const values = Object.entries({ default: this.defaultValues, current: this.givenValues })
      .filter(([, values]) => values.has(name))
      .map(([label, values]) => `${label}: ${strOf(values.get(name))}`);
    return `${name}: ${doc} (${values.join(", ") || "undefined"})`;
  }

  /** The line of `explainParam` for each param. */
  explainParams(): string {
    return this.params.map((param) => this.explainParam(param)).join("\n");
  }

  /**
   * A shallow copy with the same `uid` and values of its own, among them those of `extra` that are
   * meant for it. A subclass with `#private` fields has to override this.
   */
  copy(extra?: ParamMap | null): this {
    const copy = this.passParamsTo<this>(
      Object.assign(Object.create(Object.getPrototypeOf(this)), this),
    );
    for (const [param, value] of paramEntries(extra)) {
      if (this.ownsParam(param)) copy.storeValue(copy.givenValues, param, value);
    }
    return copy;
  }

  toString(): string {
    return this.uid;
  }

  [INSPECT](): string {
    return String(this);
  }

  /** The values that were given, the defaults, and the names of the fields that are no params. */
  [VALUES](): Record<"given" | "defaults", ReadonlyMap<Param, unknown>> & { others: string[] } {
    const byParam = (values: ReadonlyMap<string, unknown>) =>
      new Map(Array.from(values, ([name, value]) => [this.getParam(name), value]));
    const others = Object.keys(this).filter(
      (name) => !OWN_FIELDS.includes(name) && !this.hasParam(name),
    );
    return { given: byParam(this.givenValues), defaults: byParam(this.defaultValues), others };
  }

  [RESTORE](uid: string, given: ValuesByName, defaults: ValuesByName): void {
    for (const { name, doc, typeConverter } of this.params)
      Object.assign(this, { [name]: new Param({ uid }, name, doc, typeConverter) });
    Object.assign(this, { uid })._setDefault(defaults)._set(given);
  }

  /** Gives params their values by name. `undefined` and `null` leave a param as it is. */
  protected _set(values: ValuesByName): this {
    return this.storeValues(this.givenValues, values);
  }

  /** Gives params their defaults by name. */
  protected _setDefault(values: ValuesByName): this {
    return this.storeValues(this.defaultValues, values);
  }

  /** Makes `heir`, a model or a copy, take this `uid` and the values of the params that it has too. */
  protected passParamsTo<Heir extends Params>(heir: Heir): Heir {
    const shared = (values: ReadonlyMap<string, unknown>) =>
      [...values].filter(([name]) => heir.hasParam(name));
    heir.givenValues = new Map(shared(this.givenValues));
    heir.defaultValues = new Map([...heir.defaultValues, ...shared(this.defaultValues)]);
    if (heir.uid !== this.uid) heir[RESTORE](this.uid, {}, {});
    const params = this.params.filter(({ name }) => heir.hasParam(name));
    return Object.assign(heir, Object.fromEntries(params.map((param) => [param.name, param])));
  }

  private ownsParam({ parent, name }: Param): boolean {
    return parent === this.uid && this.hasParam(name);
  }

  private ownParam(param: Param | string): Param {
    if (typeof param === "string") return this.getParam(param);
    if (!(param instanceof Param)) throw unexpected("a param or its name", param);
    if (this.ownsParam(param)) return param;
    throw sparkError("VALUE_NOT_ALLOWED", `The param ${param} does not belong to ${this.uid}.`);
  }

  private storeValue(store: Map<string, unknown>, key: Param, value: unknown): void {
    const param = this.ownParam(key);
    store.set(param.name, convertedValue(param, value));
    this[REVISION] = ++lastRevision;
  }

  /** Checks all of `values` before it stores any, so that an error changes nothing. */
  private storeValues(store: Map<string, unknown>, values: ValuesByName): this {
    if (!isPlainObject(values)) throw unexpected("an object of params by name", values);
    const checked = new Map<string, unknown>();
    for (const [name, value] of Object.entries(values)) {
      const param = this.getParam(name);
      if (value !== undefined && value !== null) this.storeValue(checked, param, value);
    }
    for (const [name, value] of checked) store.set(name, value);
    return this;
  }
}
