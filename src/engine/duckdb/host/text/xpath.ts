import { createRequire } from "node:module";
import type { Node } from "@xmldom/xmldom";
import { notImplemented } from "../../../../errors/conditions.ts";
import { IllegalArgumentException } from "../../../../errors/exceptions.ts";
import { excerpt } from "../../../../io/failures.ts";
import type { Cell } from "../../../../types/cell.ts";
import type { DataType } from "../../../../types/data-type.ts";
import { saturated, wrappedCell } from "../../../../types/exact.ts";
import { eachRow, type HostFunction } from "../definition.ts";
import { remembered } from "../remembered.ts";
import { parseXml, type XmlTree } from "./xml.ts";

/** The part of the package `xpath` that its own declarations leave out. */
interface XPathPackage {
  parse(path: string): Query;
}

interface Query {
  evaluateString(context: { node: Node }): string;
  evaluateNumber(context: { node: Node }): number;
  evaluateBoolean(context: { node: Node }): boolean;
  select(context: { node: Node }): Node[];
}

function resultOf(query: Query, { document, firstPieces }: XmlTree, { kind }: DataType): Cell {
  const context = { node: document };
  if (kind === "array")
    return query.select(context).map((node) => firstPieces.get(node) ?? node.nodeValue);
  if (kind === "string") return query.evaluateString(context);
  if (kind === "boolean") return query.evaluateBoolean(context);
  const number = query.evaluateNumber(context);
  if (kind === "double" || kind === "float") return kind === "float" ? Math.fround(number) : number;
  // Java's conversion: NaN is 0, a large number is the limit, and a short is the low bits of an int.
  const whole = BigInt(Math.trunc(Math.max(-1e19, Math.min(number || 0, 1e19))));
  return kind === "long"
    ? saturated(whole, 64)
    : wrappedCell(saturated(whole, 32), kind === "short" ? 16 : 32);
}

export const xpath: HostFunction<unknown> = (_, { returns }) => {
  const library: XPathPackage = createRequire(import.meta.url)("xpath");
  const compile = remembered((path: string) => library.parse(path));
  return eachRow((xml: string, path: string) => {
    if (xml === "" || path === "") return null;
    // Spark's parser knows no namespaces, which changes what these mean.
    if (/\w:[\w*]|namespace/.test(path.replace(/"[^"]*"|'[^']*'/g, ""))) {
      throw notImplemented(`A namespace in the path ${excerpt(path)}`, "Leave the prefix out.");
    }
    const tree = parseXml(xml);
    try {
      return resultOf(compile(path), tree, returns);
    } catch (cause) {
      const message = `${excerpt(path)} is not an XPath 1.0 expression that gives ${returns.simpleString()}.`;
      throw new IllegalArgumentException(message, { cause });
    }
  });
};
