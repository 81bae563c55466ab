import { createRequire } from "node:module";
import type { Document, Element, Node } from "@xmldom/xmldom";
import { notImplemented } from "../../../../errors/conditions.ts";
import { IllegalArgumentException } from "../../../../errors/exceptions.ts";
import { excerpt } from "../../../../io/failures.ts";

/** A document as Spark's XPath sees it. */
export interface XmlTree {
  readonly document: Document;
  /** Text and CDATA that adjoin are one node, but its own value is that of the first. */
  readonly firstPieces: ReadonlyMap<Node, string | null>;
}

const load = createRequire(import.meta.url);

export function parseXml(xml: string): XmlTree {
  const document = parseDocument(xml);
  // The declarations and the white space around the root are no part of XPath's tree.
  for (const node of Array.from(document.childNodes)) {
    const isDeclaration = node.nodeName === "xml" || node.nodeType === node.DOCUMENT_TYPE_NODE;
    if (!isElement(node) && (isDeclaration || isText(node))) document.removeChild(node);
  }
  const firstPieces = new Map<Node, string | null>();
  for (const element of Array.from(document.getElementsByTagName("*"))) {
    dropNamespaces(element);
    joinTexts(element, firstPieces);
  }
  return { document, firstPieces };
}

/** The parser knows no entities but XML's own five, so it never opens a file or an address. */
function parseDocument(xml: string): Document {
  if (/<!(?:ENTITY|ATTLIST)/.test(xml))
    throw notImplemented("XML that declares entities or attributes");
  const { DOMParser }: typeof import("@xmldom/xmldom") = load("@xmldom/xmldom");
  const prefixes = xml.match(/(?<=[<\s])[^\s<>:="']+(?=:)/g) ?? [];
  const parser = new DOMParser({
    // Spark does not ask that a prefix be declared.
    xmlns: Object.fromEntries(
      prefixes.filter((name) => !/^xml(?:ns)?$/.test(name)).map((name) => [name, name]),
    ),
    normalizeLineEndings: (text) => text.replace(/\r\n?/g, "\n"),
    onError(_level, message) {
      // It warns of faults that it could mend, and of U+FFFD, which is none.
      if (!message.includes("replacement character")) throw new SyntaxError(message);
    },
  });
  try {
    return parser.parseFromString(xml, "text/xml");
  } catch (cause) {
    throw new IllegalArgumentException(`${excerpt(xml)} is not well-formed XML.`, { cause });
  }
}

/** In Spark, a name without a prefix finds that name in any namespace. */
function dropNamespaces(element: Element): void {
  for (const attribute of Array.from(element.attributes)) {
    if (/^xmlns(?::|$)/.test(attribute.name)) element.removeAttributeNode(attribute);
    else Object.assign(attribute, { namespaceURI: null });
  }
  Object.assign(element, { namespaceURI: null });
}

function joinTexts(element: Element, firstPieces: Map<Node, string | null>): void {
  for (const node of Array.from(element.childNodes)) {
    const first = node.previousSibling;
    if (!first || !isText(first) || !isText(node)) continue;
    if (!firstPieces.has(first)) firstPieces.set(first, first.nodeValue);
    first.textContent = `${first.nodeValue}${node.nodeValue}`;
    element.removeChild(node);
  }
}

function isElement(node: Node): boolean {
  return node.nodeType === node.ELEMENT_NODE;
}

function isText(node: Node): boolean {
  return node.nodeType === node.TEXT_NODE || node.nodeType === node.CDATA_SECTION_NODE;
}
