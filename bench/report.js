// What the benchmarks of the edges share: their scale, and the line that each measure prints.
export const SCALE = Number(process.env.BENCH_SCALE ?? 1);
const { BENCH_RUNS = "2", BENCH_ONLY = "" } = process.env;

export function report(workload, seconds, answer) {
  console.log(JSON.stringify({ workload, seconds: Math.round(1000 * seconds) / 1000, answer }));
}

/** Reports the least time that `run` takes. `answerOf` sums up its result, and is not timed. */
export function measure(workload, run, answerOf = (result) => result) {
  if (BENCH_ONLY && !BENCH_ONLY.split(",").includes(workload)) return;
  const once = () => {
    const start = performance.now();
    const result = run();
    return { seconds: (performance.now() - start) / 1000, answer: answerOf(result) };
  };
  const runs = Array.from({ length: Number(BENCH_RUNS) }, once);
  report(workload, Math.min(...runs.map(({ seconds }) => seconds)), runs.at(-1).answer);
}
