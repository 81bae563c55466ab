// Checks and prints the results of a suite: for each workload, the line of each contender.

/** What is wrong with the answers. Each is held to another contender's, or to the one that its script expects. */
export function faultsIn(results, { tolerances = {} }) {
  return Object.entries(results).flatMap(([workload, { Iskra, ...others }]) => {
    if (!Iskra) return `${workload}: Iskra gave no answer.`;
    const references = Object.entries(others).map(([name, { answer }]) => [name, answer]);
    if (Iskra.expected !== undefined) references.push(["its script", Iskra.expected]);
    if (references.length === 0) return `${workload}: nothing checks the answer.`;
    return references
      .filter(
        ([name, answer]) =>
          !agree(Iskra.answer, answer, tolerances[`${workload}, ${name}`] ?? 1e-9),
      )
      .map(([name, answer]) => `${workload}: Iskra gives ${Iskra.answer}, and ${name} ${answer}.`);
  });
}

function agree(ours, theirs, tolerance) {
  if (Array.isArray(ours))
    return ours.every((item, at) => agree(item, theirs[at], tolerance[at] ?? tolerance));
  return ours === theirs || Math.abs(ours - theirs) <= tolerance * Math.abs(theirs);
}

/** A Markdown table. A ratio says how Iskra's time compares. */
export function tableOf(results) {
  const rows = Object.entries(results).filter(([, { Iskra }]) => Iskra);
  const names = [...new Set(rows.flatMap(([, lines]) => Object.keys(lines)))];
  const column = (title, cellOf) => [title, ...rows.map(([, lines]) => cellOf(lines) ?? "")];
  const columns = [
    ["Workload", ...rows.map(([workload]) => workload)],
    ...names.map((name) => column(`${name}, s`, (lines) => figure(lines[name]?.seconds))),
    ...names.slice(1).map((name) => {
      const isFloor = ["By hand", "Baseline"].includes(name);
      const ratioOf = (lines) => (lines.Iskra.seconds / lines[name]?.seconds) ** (isFloor ? 1 : -1);
      return column(isFloor ? `Iskra ÷ ${name}` : `${name} ÷ Iskra`, (lines) =>
        figure(ratioOf(lines)),
      );
    }),
    ...names
      .filter((name) => name !== "Baseline")
      .map((name) => column(`${name}, MB`, (lines) => lines[name]?.megabytes.toString())),
  ];
  const padded = columns.map(([title, ...cells], at) => {
    const width = Math.max(...[title, ...cells].map(({ length }) => length));
    const pad = (cell) => (at === 0 ? cell.padEnd(width) : cell.padStart(width));
    return [pad(title), "-".repeat(width - 1) + (at === 0 ? "-" : ":"), ...cells.map(pad)];
  });
  const lines = padded[0].map((_, row) => `| ${padded.map((cells) => cells[row]).join(" | ")} |`);
  return [...lines, ...meanOf(rows)].join("\n");
}

function meanOf(rows) {
  const logs = rows.flatMap(([, { Iskra, PySpark }]) =>
    PySpark ? Math.log(PySpark.seconds / Iskra.seconds) : [],
  );
  if (logs.length < 2) return [];
  const mean = Math.exp(logs.reduce((sum, log) => sum + log) / logs.length);
  return ["", `The geometric mean is ${figure(mean)} times PySpark's speed.`];
}

function figure(number) {
  return Number.isFinite(number) ? String(Number(number.toPrecision(3))) : undefined;
}
