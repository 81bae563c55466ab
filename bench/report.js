// What all benchmarks share: their settings, and the JSON line that each measure prints. See run.js.
export const SCALE = Number(process.env.BENCH_SCALE ?? 1);
export const DATA = process.env.BENCH_DATA;
const { BENCH_RUNS = "2", BENCH_ONLY = "" } = process.env;

export function isChosen(workload) {
  return !BENCH_ONLY || BENCH_ONLY.split(",").includes(workload);
}

/** `expected` is for an answer that no other contender gives. */
export function report(workload, seconds, answer, expected) {
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
  console.log(JSON.stringify({ workload, seconds, megabytes, answer, expected }));
}

/** Reports the least time that `run` takes. `answerOf` sums up its result, and is not timed. */
export function measure(workload, run, answerOf = (result) => result, expected = undefined) {
  if (!isChosen(workload)) return;
  const once = () => {
    const start = performance.now();
    const result = run();
    return { seconds: (performance.now() - start) / 1000, answer: answerOf(result) };
  };
  const runs = Array.from({ length: Number(BENCH_RUNS) }, once);
  report(workload, Math.min(...runs.map(({ seconds }) => seconds)), runs.at(-1).answer, expected);
}

export function total(numbers) {
  return numbers.flat().reduce((sum, number) => sum + number, 0);
}
