import { redacted } from "../catalog/redaction.ts";
import { isOn, type Settings } from "../catalog/settings.ts";
import { notImplemented } from "../errors/conditions.ts";
import { IllegalArgumentException } from "../errors/exceptions.ts";

const REFERENCE = /\$\{(?:(\w+):)?([^\s}]{1,500})\}/g;
const SETTING_PREFIXES = [undefined, "spark", "sparkconf", "hivevar", "hiveconf"];

/** `text` with each `${key}` replaced by that setting, as Spark does before it parses. */
export function substituteVariables(text: string, settings: Settings): string {
  if (!text.includes("${") || !isOn(settings.get("spark.sql.variable.substitute"))) return text;
  const fill = (within: string, open: readonly string[]): string =>
    within.replace(REFERENCE, (reference, prefix: string | undefined, key: string) => {
      if (open.includes(reference))
        throw new IllegalArgumentException(`The value of ${reference} refers to itself.`);
      const value = variableNamed(prefix, key, settings);
      return value === undefined ? reference : fill(redacted(key, value), [...open, reference]);
    });
  return fill(text, []);
}

function variableNamed(
  prefix: string | undefined,
  key: string,
  settings: Settings,
): string | undefined {
  if (SETTING_PREFIXES.includes(prefix)) return settings.explicit(key) ?? "";
  if (prefix === "system") throw notImplemented(`The Java property ${key} in SQL text`);
  return prefix === "env" && Object.hasOwn(process.env, key) ? process.env[key] : undefined;
}
