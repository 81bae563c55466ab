type Values = Readonly<Record<string, string>>;

const SPARK_PREFIX = "spark.hadoop.";

/**
 * Hadoop's settings for file systems, by key in lower case. As in Spark, the options of a reader or
 * writer go before the session's settings, and a bare key before one under `spark.hadoop.`.
 */
export function storageSettingsOf(session: readonly [string, string][], options: Values): Values {
  const prefixed = session
    .filter(([key]) => key.startsWith(SPARK_PREFIX))
    .map(([key, value]) => [key.slice(SPARK_PREFIX.length), value] as const);
  return Object.fromEntries(
    [...prefixed, ...session, ...Object.entries(options)]
      .map(([key, value]) => [key.toLowerCase(), value] as const)
      .filter(([key]) => isStorageKey(key)),
  );
}

/** `options` less the settings for file systems, which may be secret and concern no format. */
export function withoutStorageSettings(options: Values): Values {
  return Object.fromEntries(Object.entries(options).filter(([key]) => !isStorageKey(key)));
}

function isStorageKey(key: string): boolean {
  return /^(?:fs|dfs|hadoop)\./.test(key);
}
