// What RDDs need of sessions. Their folder comes before this one, so it is handed to them from here.
import type { AsyncOptionals, Optionals } from "../calls/optionals.ts";
import { RDD } from "../rdd/rdd.ts";
import { provideSessions } from "../rdd/spark-context.ts";
import { isPlainObject } from "../types/value-guards.ts";
import type { DataFrame } from "./dataframe.ts";
import { type CreateOptions, SparkSession } from "./session.ts";

export interface ToDFOptions extends Pick<CreateOptions, "schema"> {
  /** Accepted for ported scripts. Types are inferred from all the rows. */
  sampleRatio?: number;
}

declare module "../rdd/rdd.ts" {
  interface RDD<T> {
    /**
     * The same as `spark.createDataFrame(rdd, schema)`, in the active session.
     *
     * @example
     * spark.sparkContext.parallelize([["Ines", 30]]).toDF(["name", "pay"]).first().pay; // => 30
     */
    toDF(this: RDD<T>, ...options: Optionals<ToDFOptions, ["schema", "sampleRatio"]>): DataFrame;
    /** `toDF`, without blocking. */
    toDFAsync(
      ...options: AsyncOptionals<ToDFOptions, ["schema", "sampleRatio"]>
    ): Promise<DataFrame>;
  }
}

/** The options are those of `createDataFrame`, but for one name. It checks them itself. */
function creationOptions(options: readonly unknown[]): [] {
  const renamed = ({ sampleRatio: _, ...others }: Record<string, unknown>) => others;
  return options.map((option) => (isPlainObject(option) ? renamed(option) : option)) as [];
}

RDD.prototype.toDF = function (...options) {
  return SparkSession.active().createDataFrame(this, ...creationOptions(options));
};

RDD.prototype.toDFAsync = async function (...options) {
  return SparkSession.active().createDataFrameAsync(this, ...creationOptions(options));
};

provideSessions({
  isRunning: () => SparkSession.getActiveSession() !== null,
  contextOf: (conf) =>
    (SparkSession.getActiveSession() ?? SparkSession.builder.config({ conf }).getOrCreate())
      .sparkContext,
});
