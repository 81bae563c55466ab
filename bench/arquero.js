// The workloads that Arquero can do: it reads no Parquet, and has no vectors.
import { createReadStream } from "node:fs";
import * as aq from "arquero";
import { DATA, isChosen, measure, report, total } from "./report.js";

const { op } = aq;
let loans;

/** Arquero's own `loadCSV` loses rows of this file, which it reads in blocks that end anywhere. */
async function* wholeLinesOf(file) {
  let rest = "";
  for await (const block of createReadStream(file, "utf8")) {
    const end = block.lastIndexOf("\n") + 1;
    yield rest + block.slice(0, end);
    rest = block.slice(end);
  }
}

if (["load_csv", "statistics", "join_window"].some(isChosen)) {
  const start = performance.now();
  loans = await aq.fromCSVStream(ReadableStream.from(wholeLinesOf(`${DATA}/loans.csv`)));
  if (isChosen("load_csv")) report("load_csv", (performance.now() - start) / 1000, loans.numRows());
}

measure("statistics", () => {
  for (const name of ["rate", "balance", "age", "remaining"]) {
    const [count, mean, stddev] = [op.valid(name), op.mean(name), op.stdev(name)];
    loans.rollup({ count, mean, stddev, min: op.min(name), max: op.max(name) });
  }
  const known = loans.filter((d) => d.remaining !== null);
  const { m2, m3 } = known
    .params(known.rollup({ mean: op.mean("remaining") }).object())
    .derive({ d: (d, $) => d.remaining - $.mean })
    .rollup({
      m2: (d) => op.mean(d.d ** 2),
      m3: (d) => op.mean(d.d ** 3),
      m4: (d) => op.mean(d.d ** 4),
    })
    .object();
  loans.rollup(
    Object.fromEntries([0.25, 0.5, 0.75].map((share) => [share, op.quantile("remaining", share)])),
  );
  const filled = loans.derive({ filled: (d) => d.remaining ?? 0 });
  filled.rollup({ cov: op.covariance("age", "filled") });
  loans.groupby("status").count();
  loans.groupby("servicer").rollup({ corr: op.corr("age", "remaining") });
  loans.groupby("servicer", "status").count();
  return m3 / m2 ** 1.5 + filled.rollup({ corr: op.corr("age", "filled") }).get("corr");
});

measure("join_window", () => {
  const byLoan = loans.groupby("loan_id");
  const means = byLoan.rollup({ mean: op.mean("balance") });
  const last = byLoan.orderby(aq.desc("period"), "balance").filter(() => op.row_number() === 1);
  return last
    .ungroup()
    .unorder()
    .join(means, "loan_id")
    .filter((d) => d.balance > d.mean)
    .numRows();
});

measure("small_queries", () => {
  const sums = Array.from({ length: 100 }, (_, i) =>
    aq
      .from(Array.from({ length: 10 }, (_, j) => ({ k: j % 3, v: j + i })))
      .filter((d) => d.v > 2)
      .groupby("k")
      .rollup({ sum: op.sum("v") })
      .array("sum"),
  );
  return total(sums);
});
