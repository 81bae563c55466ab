// How one CSV file is written. A glance at its start is enough for a file that then proves plain,
// which spares most large files a pass. Any other is examined whole.
import type { Habits, ReadRequest, SourceFile } from "../../../plan/source.ts";
import { headOf } from "../../blocks.ts";
import { detectEncoding, isUtf8Start } from "../../detect/encoding.ts";
import type { Findings } from "../../detect/findings.ts";
import { textOf } from "../../encoding.ts";
import { withoutLines } from "../../lines.ts";
import { Options } from "../../options.ts";
import type { Steps } from "../../steps.ts";
import { csvOptionsFor, type Dialect } from "../options.ts";
import { quotingOf } from "./quoting.ts";
import { declaredSeparatorOf, SEPARATORS, tableIn } from "./table.ts";

const HEAD_CHARACTERS = 64 * 1024;

export class HabitDetector {
  readonly #request: ReadRequest;
  readonly #given: Options;
  readonly #findings: Findings;
  readonly #width: number | undefined;
  readonly #examined = new Set<string>();

  /** `width` is that of a schema which the user gave. */
  constructor(request: ReadRequest, findings: Findings, width: number | undefined) {
    this.#request = request;
    this.#given = new Options(request.options);
    this.#findings = findings;
    this.#width = width;
  }

  /** `file` with the habits that are sure to give its header. */
  *glance(file: SourceFile): Steps<SourceFile> {
    if (!this.#has("encoding", "charset") && !isUtf8Start(headOf(file.path)))
      return yield* this.examine(file);
    const glanced = this.#withTable({ ...file, habits: { options: {} } });
    const dialect = this.#dialectOf(glanced);
    const { head, isWhole } = startOf(textIn(glanced, dialect));
    const quoting = yield* quotingOf([head], dialect, { isWhole });
    return quoting && !quoting.spansLines ? glanced : yield* this.examine(file);
  }

  /** `file` with the habits that all of its content shows. */
  *examine(file: SourceFile): Steps<SourceFile> {
    if (this.#examined.has(file.path) && file.habits) return file;
    const isNamed = this.#has("encoding", "charset");
    const encoding = isNamed ? "utf-8" : yield* detectEncoding(file.path, this.#findings);
    const options = encoding === "utf-8" ? {} : { encoding };
    const examined = yield* this.#withQuoting(
      this.#withTable(adding(file, { options, skippedLines: 0 })),
    );
    this.#examined.add(file.path);
    return examined;
  }

  #withTable(file: SourceFile): SourceFile {
    const { path } = file;
    const dialect = this.#dialectOf(file);
    if (!dialect.header || !hasUsualLines(dialect)) return file;
    const { head, isWhole } = startOf(textOf(path, dialect.encoding));
    const isSeparatorGiven = this.#has("sep", "delimiter");
    const declared = declaredSeparatorOf(head);
    const separators = isSeparatorGiven ? [dialect.separator] : declared ? [declared] : SEPARATORS;
    const below = declared ? [...withoutLines([head], 1)].join("") : head;
    const found = tableIn(below, isWhole, separators, dialect);
    const table = (this.#width ?? found?.width) === found?.width ? found : undefined;
    const separator = declared ?? table?.separator ?? ",";
    const isOther = !isSeparatorGiven && separator !== ",";
    const text = JSON.stringify(separator);
    if (isOther) this.#findings.add(path, `the separator ${text}`, `sep: ${text}`);
    if (declared) this.#findings.add(path, "Excel's sep= line, which is skipped");
    if (table?.skippedLines) {
      const line = table.skippedLines + (declared ? 2 : 1);
      this.#findings.add(path, `the header on line ${line}, with lines above it that are skipped`);
    }
    return adding(file, {
      options: isOther ? { sep: separator.replace("\\", "\\\\") } : {},
      skippedLines: (declared ? 1 : 0) + (table?.skippedLines ?? 0),
    });
  }

  *#withQuoting(file: SourceFile): Steps<SourceFile> {
    const { path } = file;
    const dialect = this.#dialectOf(file);
    if (!hasUsualLines(dialect) || this.#has("unescapedQuoteHandling")) return file;
    const maySpan = this.#given.flag("multiLine") !== false && dialect.lineSep === undefined;
    function* readingWith(quoteEscape: string) {
      const pieces = textIn(file, dialect);
      const found = yield* quotingOf(
        pieces,
        { ...dialect, escape: quoteEscape },
        { isWhole: true },
      );
      return found?.spansLines && !maySpan && !dialect.multiLine ? undefined : found;
    }
    const sparks = yield* readingWith(dialect.escape);
    const mayDiffer = !this.#has("escape") && (!sparks || sparks.hasBackslashes);
    const standard = mayDiffer ? yield* readingWith(dialect.quote) : undefined;
    const isStandard = standard && (!sparks || (sparks.isRagged && !standard.isRagged));
    const quoting = isStandard ? standard : sparks;
    const option = `escape: ${dialect.quote === '"' ? `'"'` : JSON.stringify(dialect.quote)}`;
    if (isStandard) this.#findings.add(path, "standard quoting", option);
    else if (standard) {
      const warning = `a backslash in quotes is read as an escape, as in Spark. If it is text, set ${option}`;
      this.#findings.warn(path, warning);
    } else if (!sparks) {
      const warning = `its quotes are not well-formed, and are read as in Spark. If they are text, set quote: ""`;
      this.#findings.warn(path, warning);
    }
    // Under `multiLine`, Spark knows only the kind of line end that comes first.
    const spansLines =
      maySpan && (dialect.multiLine ? quoting?.mixesLineEnds : quoting?.spansLines);
    if (spansLines && dialect.multiLine) this.#findings.add(path, "mixed line ends");
    else if (spansLines) this.#findings.add(path, "line ends inside quotes", "multiLine: true");
    const options = isStandard ? { escape: dialect.quote } : {};
    return adding(file, { options, spansLines: spansLines ?? false });
  }

  #has(...names: string[]): boolean {
    return names.some((name) => this.#given.text(name) !== undefined);
  }

  #dialectOf(file: SourceFile): Dialect {
    return csvOptionsFor(this.#request, file).dialect;
  }
}

/** `file` with more habits. */
export function adding(
  file: SourceFile,
  more: Partial<Omit<Habits, "options">> & { options?: object },
): SourceFile {
  const options = { ...file.habits?.options, ...more.options };
  return { ...file, habits: { ...file.habits, ...more, options } };
}

function hasUsualLines({ lineSep = "\n" }: Dialect): boolean {
  return /^(?:\r\n?|\n)$/.test(lineSep);
}

function textIn({ path }: SourceFile, { encoding, skippedLines }: Dialect): Iterable<string> {
  return withoutLines(textOf(path, encoding), skippedLines);
}

function startOf(pieces: Iterable<string>): { head: string; isWhole: boolean } {
  let head = "";
  for (const piece of pieces) {
    if (head.length >= HEAD_CHARACTERS) return { head, isWhole: false };
    head += piece;
  }
  return { head, isWhole: true };
}
