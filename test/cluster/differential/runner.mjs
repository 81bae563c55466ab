// Runs programs on one engine, for the process that forked it: on the server whose address is the
// first argument, or else on the embedded engine.
import { Decimal, float, SparkSession, Temporal, Timestamp, Window } from "iskra";
import * as F from "iskra/sql/functions";

const [url] = process.argv.slice(2);
const root = (url ? SparkSession.builder.remote(url) : SparkSession.builder).getOrCreate();
const sessions = new Map();

function sessionWith(settings) {
  const key = JSON.stringify(settings);
  if (!sessions.has(key)) {
    const spark = root.newSession();
    for (const [name, value] of Object.entries(settings)) spark.conf.set(name, value);
    sessions.set(key, spark);
  }
  return sessions.get(key);
}

/** `value` as plain data. Only a float or a double becomes an object, and may be compared loosely. */
function plain(value, type) {
  if (value === null) return null;
  if (type.fields) return type.fields.map((field, at) => plain(value[at], field.dataType));
  if (type.elementType) return value.map((element) => plain(element, type.elementType));
  if (type.keyType) {
    return [...value].map(([key, item]) => [plain(key, type.keyType), plain(item, type.valueType)]);
  }
  const name = type.simpleString();
  if (name === "float" || name === "double") return { [name]: value };
  return String(name === "timestamp" ? value.epochMicros : value);
}

function run({ settings, source }) {
  const spark = sessionWith(settings);
  const query = (text, views) => {
    // Around a correlated subquery, Spark's optimiser loses a union's column, or the order before a limit.
    const isCorrelated = /\bo where\b/.test(text);
    for (const [name, df] of Object.entries(views))
      (isCorrelated ? df.localCheckpoint() : df).createOrReplaceTempView(name);
    return spark.sql(text);
  };
  const scope = { spark, query, F, Window, Decimal, Temporal, Timestamp, float };
  const outcome = {};
  try {
    const result = new Function(...Object.keys(scope), source)(...Object.values(scope));
    if (!result.collect) return { rows: [[result].flat(2).map((double) => ({ double }))] };
    const { schema } = result;
    outcome.schema = schema.fields.map(({ name, dataType, nullable }) =>
      [name, dataType.json(), nullable ? "nullable" : "not null"].join(" "),
    );
    outcome.rows = result.collect().map((row) => plain(row, schema));
  } catch (error) {
    const condition = error.getCondition ? error.getCondition() : "CRASH";
    outcome.error = { condition, name: error.name, message: error.message.slice(0, 300) };
  }
  return outcome;
}

process.on("message", (program) => process.send(run(program)));
process.on("disconnect", () => root.stop());
