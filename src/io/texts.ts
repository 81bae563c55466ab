// Records of CSV or JSON that are the strings of a DataFrame or an RDD, not the lines of a file.
import { present, sparkError } from "../errors/conditions.ts";
import type { TextsRequest } from "../plan/source.ts";
import { type Batch, batchOf, type Cell } from "../types/cell.ts";
import { type DataType, StructField, StructType } from "../types/data-type.ts";
import { JsonParser } from "../types/json/parser.ts";
import { NULL, STRING } from "../types/standard-types.ts";
import type { TypeJson } from "../types/type-json.ts";
import { widening } from "./csv/inference.ts";
import { layoutOf } from "./csv/layout.ts";
import { csvOptionsOf } from "./csv/options.ts";
import { isRecordLine } from "./csv/records.ts";
import { checkHeader, rowReader } from "./csv/scan.ts";
import { columnNamesOf } from "./csv/schema.ts";
import { Tokenizer } from "./csv/tokenizer.ts";
import { excerpt } from "./failures.ts";
import { jsonOptionsOf } from "./json/options.ts";
import { RecordTypes } from "./json/record-types.ts";
import { jsonRowReader } from "./json/scan.ts";
import { checkSamplingRatio } from "./options.ts";
import { checkCorruptColumn, type Judge, type ParseMode } from "./parse-mode.ts";

const PLACE = "the DataFrame";

type Texts = readonly (string | null)[];

/** Takes texts a batch at a time: all of them to infer a schema, if it must, and all again to parse. */
interface Records {
  observe(texts: Texts): void;
  inferred(): StructType;
  reader(schema: StructType): (texts: Texts) => Cell[][];
}

/** Unlike a scan of files, this checks every column, whichever a query goes on to use. */
export class TextsParser {
  readonly #records: Records;
  readonly #given: StructType | undefined;
  #parse: ((texts: Texts) => Batch) | undefined;

  constructor(request: TextsRequest) {
    this.#given = request.schema === undefined ? undefined : StructType.fromJson(request.schema);
    if (!this.#given) checkSamplingRatio(request);
    this.#records = request.format === "json" ? jsonRecords(request) : csvRecords(request);
  }

  observe(texts: Texts): void {
    this.#records.observe(texts);
  }

  /** Ends the observing, and gives the schema. */
  settle(): TypeJson {
    const schema = this.#given ?? this.#records.inferred();
    const read = this.#records.reader(schema);
    this.#parse = (texts) => batchOf(read(texts), schema.length);
    return schema.toNullable().jsonValue();
  }

  parse(texts: Texts): Batch {
    return present(this.#parse, "The schema")(texts);
  }
}

function jsonRecords(request: TextsRequest): Records {
  const options = jsonOptionsOf(request);
  const parser = new JsonParser(options.syntax);
  const types = new RecordTypes(options);
  const recordsOf = (texts: Texts) =>
    texts.map((text) => text ?? "{}").filter((text) => !parser.isBlank(text));
  return {
    observe(texts) {
      for (const text of recordsOf(texts)) types.take(PLACE, text, parser.parse(text));
    },
    inferred: () => types.schema(),
    reader(schema) {
      checkCorruptColumn(schema, options);
      const rowsOf = jsonRowReader(schema.fields, options, judgeOf(options));
      return (texts) =>
        recordsOf(texts).flatMap((text) => rowsOf(PLACE, text, parser.parse(text), undefined));
    },
  };
}

function csvRecords(request: TextsRequest): Records {
  const options = csvOptionsOf(request);
  const { dialect, inferSchema, enforceSchema } = options;
  const tokenizer = new Tokenizer(PLACE, dialect);
  const widen = widening(options);
  let first: { text: string; fields: ReturnType<Tokenizer["read"]> } | undefined;
  let types: DataType[] | undefined;
  /** Spark drops every line that is the same as the header. */
  function recordsOf(texts: Texts) {
    const all = texts.flatMap((text) =>
      text !== null && isRecordLine(text, dialect) ? { text, fields: tokenizer.read(text, 0) } : [],
    );
    first ??= all[0];
    return dialect.header ? all.filter(({ text }) => text !== first?.text) : all;
  }
  return {
    observe(texts) {
      if (first && !inferSchema) return;
      const records = recordsOf(texts);
      if (!inferSchema) return;
      types = first?.fields.map((_, at) =>
        records.reduce((type, { fields }) => widen(type, fields[at] ?? ""), types?.[at] ?? NULL),
      );
    },
    inferred() {
      const names = columnNamesOf(first?.fields ?? [], dialect, request.caseSensitive);
      const typeAt = (at: number) => (types?.[at] && types[at] !== NULL ? types[at] : STRING);
      return new StructType(names.map((name, at) => new StructField(name, typeAt(at))));
    },
    reader(schema) {
      checkCorruptColumn(schema, options);
      const layout = layoutOf(schema, options, [...schema.fields.keys()], undefined);
      const rowOf = rowReader(PLACE, layout, judgeOf(options));
      return (texts) => {
        const records = recordsOf(texts);
        if (first && dialect.header && !enforceSchema)
          checkHeader(first, PLACE, layout, request.caseSensitive);
        return records.map(rowOf).filter((row) => row !== undefined);
      };
    },
  };
}

function judgeOf({ mode }: ParseMode): Judge {
  return {
    keeps(_, text) {
      if (mode !== "FAILFAST") return mode === "PERMISSIVE";
      throw sparkError(
        "MALFORMED_RECORD_IN_PARSING.WITHOUT_SUGGESTION",
        `${excerpt(text)} does not fit the schema. With the mode PERMISSIVE, what does not fit becomes null.`,
      );
    },
  };
}
