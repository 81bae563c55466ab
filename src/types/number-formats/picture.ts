// The formats of `to_number` and `to_char`, such as S$9,990.00.
import { sparkError } from "../../errors/conditions.ts";
import { decimalText } from "../format/number.ts";
import { withAsciiDigits } from "../parse/integer.ts";

export interface Picture {
  /** `S`, `MI` or nothing. */
  readonly leadingSign: string;
  /** `S`, `MI`, `PR` or nothing. */
  readonly trailingSign: string;
  readonly hasDollar: boolean;
  /** The runs of 0 and 9 between the thousands separators. One that starts with 0 must be full. */
  readonly groups: readonly string[];
  readonly hasPoint: boolean;
  readonly precision: number;
  readonly scale: number;
}

const FORM = /^(S|MI)?(\$?)([09,]*)(\.?)([09]*)(S|MI|PR)?$/;

/** Spark's checks in its order: what each finds, its sub-condition, and the rule. */
const FAULTS: readonly (readonly [RegExp, string, string])[] = [
  [/^$/, "EMPTY", "it is empty"],
  [/^[^09,]*$/, "WRONG_NUM_DIGIT", "it needs a 0 or a 9"],
  [/^[^$]*[09,][^$]*\$/, "CUR_MUST_BEFORE_DIGIT", "the $ must come before the digits"],
  [/^[^$]*\.[^$]*\$/, "CUR_MUST_BEFORE_DEC", "the $ must come before the point"],
  [/^[^.]*(?:(?<![09]),|,(?![09]))/, "CONT_THOUSANDS_SEPS", "a comma needs digits on both sides"],
  [/\..*,/s, "THOUSANDS_SEPS_MUST_BEFORE_DEC", "no comma may follow the point"],
  [/(\.|S|MI|\$|PR).*\1/s, "WRONG_NUM_TOKEN", "it has the same sign twice"],
];

export function parsePicture(format: string): Picture {
  const plain = format.toUpperCase().replaceAll("G", ",").replaceAll("D", ".");
  const fault = FAULTS.find(([form]) => form.test(plain));
  const match = FORM.exec(plain);
  if (fault || !match) {
    const [, kind = "UNEXPECTED_TOKEN", rule = "it should be like S$9,990.00"] = fault ?? [];
    throw sparkError(`INVALID_FORMAT.${kind}`, `"${format}" is not a number format: ${rule}.`);
  }
  const [, leadingSign = "", dollar, whole = "", point, fraction = "", trailingSign = ""] = match;
  const groups = whole ? whole.split(",") : [];
  const [hasDollar, hasPoint, scale] = [Boolean(dollar), Boolean(point), fraction.length];
  const precision = groups.join("").length + scale;
  return { leadingSign, trailingSign, hasDollar, groups, hasPoint, precision, scale };
}

const SIGNS: Record<string, string> = { S: "[+-]?", MI: "-?", PR: ">?", "": "" };
/** Spark passes over Java's white space among the digits. */
const BLANKS = String.raw`\t-\r\x1c-\x20\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000`;

/** Reads text in the form of `picture` as the digits of a decimal, which may be too many. */
export function pictureReader(picture: Picture): (text: string) => bigint | undefined {
  const { leadingSign, trailingSign, hasDollar, groups, hasPoint, scale } = picture;
  const form = new RegExp(
    [
      `^(${trailingSign === "PR" ? "<?" : ""})(${SIGNS[leadingSign]})${hasDollar ? "\\$" : ""}`,
      `([\\d,${BLANKS}]*)(?:${hasPoint ? "\\." : ""}(${scale > 0 ? `[\\d${BLANKS}]*` : ""}))?`,
      `(${SIGNS[trailingSign]})$`,
    ].join(""),
  );
  return (text) => {
    const [found, opening, sign, before = "", after = "", closing] =
      form.exec(withAsciiDigits(text)) ?? [];
    if (!found || (opening === "<") !== (closing === ">")) return undefined;
    const runs = before.replace(/[^\d,]/g, "").split(",");
    const [whole, fraction] = [runs.join(""), after.replace(/\D/g, "")];
    // A picture that starts at its point takes digits without one for a whole number.
    const slots = groups.length > 0 ? groups : text.includes(".") ? [] : ["9".repeat(scale)];
    const fits = slots.length > 0 ? fitGroups(runs, slots) : before === "";
    if (!fits || whole + fraction === "" || fraction.length > scale) return undefined;
    const size = BigInt(whole + fraction.padEnd(scale, "0"));
    return (sign === "-") === (closing === "-" || closing === ">") ? size : -size;
  };
}

/** Runs of digits are set against the groups of a picture from the right. */
function fitGroups(runs: readonly string[], groups: readonly string[]): boolean {
  const missing = groups.length - runs.length;
  return (
    missing >= 0 &&
    groups.every((group, at) => {
      const { length } = runs[at - missing] ?? "";
      return group.startsWith("0") ? length === group.length : length <= group.length;
    })
  );
}

/** A decimal in the form of `picture`. One with too many digits shows as # signs. */
export function printPicture(unscaled: bigint, ownScale: number, picture: Picture): string {
  const { leadingSign, trailingSign, hasDollar, groups, hasPoint, precision, scale } = picture;
  const isNegative = unscaled < 0n;
  const [, whole = "", fraction = ""] =
    /^-?0*(\d*)\.?(\d*?)0*$/.exec(decimalText(unscaled, ownScale)) ?? [];
  const fits = whole.length <= precision - scale && fraction.length <= scale;
  const digits = fits
    ? (whole + fraction.padEnd(scale, "0")).padStart(precision)
    : "#".repeat(precision);
  let [text, at] = [isNegative && trailingSign === "PR" ? "<" : "", 0];
  // A sign keeps next to the digits, so blanks go to its far side.
  const addBlank = () => text.replace(/[<+-]*$/, " $&");
  const addSign = (form: string) => {
    if (form === "MI" && !isNegative) return `${text} `;
    const sign = form === "PR" ? (isNegative ? ">" : "  ") : isNegative ? "-" : "+";
    return withoutLonePoint(text).replace(/ *$/, `${sign}$&`);
  };
  if (leadingSign) text = addSign(leadingSign);
  if (hasDollar) text += "$";
  for (const [index, group] of groups.entries()) {
    if (index > 0) text = /\d$/.test(text) ? `${text},` : addBlank();
    for (const digit of digits.slice(at, at + group.length)) {
      if (digit !== " ") text += digit;
      else text = group.startsWith("0") ? `${text}0` : addBlank();
    }
    at += group.length;
  }
  if (hasPoint) text = `${text.replace(/ $/, "0")}.${digits.slice(at)}`;
  if (trailingSign) text = addSign(trailingSign);
  return withoutLonePoint(text).replace(/^[+-]?$/, "0");
}

function withoutLonePoint(text: string): string {
  return text.replace(/\.(?= |$)/, " ");
}
