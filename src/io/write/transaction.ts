// A folder cannot be swapped by one rename, so a write lists its renames in a journal before it
// makes the first. Whoever next reads or writes the path finishes a journal that was left behind.
//
//   .sales.iskra/       the area, beside the folder `sales`; or else sales/.iskra/
//     MACHINE.PID.ID/   one write
//       new/  old/      what goes in, and what has been taken out
//       journal.json    there from the moment that the write counts as done

import { randomUUID } from "node:crypto";
import fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { sparkError } from "../../errors/conditions.ts";
import { isRunning, machineMark } from "../storage/scratch.ts";

/** Paths below the target, where "" is the target itself. Removals come first. */
export interface Moves {
  readonly removed: readonly string[];
  readonly added: readonly string[];
}

export const AREA = ".iskra";
const JOURNAL = "journal.json";
/** How long a writer that may be alive is given: for its renames, and for the whole of its write. */
const COMMIT_MILLISECONDS = 10_000;
const WRITE_MILLISECONDS = 7 * 24 * 3_600_000;

/** One change of the folder `target`, which happens whole or not at all. */
export class Transaction {
  readonly isInside: boolean;
  readonly staged: string;
  readonly #target: string;
  readonly #folder: string;

  constructor(target: string, isInside: boolean) {
    this.isInside = isInside;
    this.#target = target;
    this.#folder = join(
      areaOf(target, isInside),
      `${machineMark()}.${process.pid}.${randomUUID()}`,
    );
    this.staged = join(this.#folder, "new");
  }

  /** Makes the folder `staged`. */
  begin(): string {
    fs.mkdirSync(this.staged, { recursive: true });
    fs.mkdirSync(join(this.#folder, "old"));
    return this.staged;
  }

  commit(moves: Moves): void {
    const [draft, journal] = [join(this.#folder, "old", JOURNAL), join(this.#folder, JOURNAL)];
    fs.writeFileSync(draft, JSON.stringify(moves), { flush: true });
    fs.renameSync(draft, journal);
    const made: [string, string][] = [];
    try {
      for (const rename of this.#renamesLeft(moves)) {
        fs.renameSync(...rename);
        made.push(rename);
      }
    } catch (error) {
      for (const [from, to] of made.reverse()) fs.renameSync(to, from);
      fs.rmSync(journal);
      throw error;
    }
    fs.rmSync(journal);
  }

  /** Takes over the folder of a write that was cut off, and finishes it if it has a journal. */
  resume(abandoned: string): void {
    try {
      // Another user's journal must not move files with our rights.
      if (fs.lstatSync(abandoned).uid !== (process.getuid?.() ?? 0))
        throw new Error("it is another user's");
      fs.renameSync(abandoned, this.#folder);
    } catch (error) {
      // Of several that try, one wins.
      if (!statusOf(abandoned)) return;
      throw error;
    }
    const journal = join(this.#folder, JOURNAL);
    if (fs.existsSync(journal)) {
      fs.utimesSync(journal, new Date(), new Date());
      for (const rename of this.#renamesLeft(movesIn(journal))) fs.renameSync(...rename);
      fs.rmSync(journal);
    }
    this.end();
  }

  /** Removes the write's own folder, unless a journal there is still to be finished. */
  end(): void {
    if (fs.existsSync(join(this.#folder, JOURNAL))) return;
    try {
      fs.rmSync(this.#folder, { recursive: true, force: true });
      fs.rmdirSync(dirname(this.#folder));
    } catch {
      // Another write is using the area, or else a later one clears it.
    }
  }

  /** The write's own folder shows which renames have been made, so they can be taken up at any point. */
  #renamesLeft({ removed, added }: Moves): [from: string, to: string][] {
    const placed = (path: string) => join(this.#target, path);
    return [
      ...removed
        .map((path, at): [string, string] => [placed(path), join(this.#folder, "old", `${at}`)])
        .filter(([from, to]) => statusOf(from) && !statusOf(to)),
      ...added
        .map((path): [string, string] => [join(this.staged, path), placed(path)])
        .filter(([from]) => statusOf(from)),
    ];
  }
}

/** Finishes or clears the writes that were cut off at the absolute `path`, or at a folder above it. */
export function settleWrites(path: string): void {
  if (dirname(path) !== path) settleWrites(dirname(path));
  settle(path, false);
  settle(path, true);
}

/** The same for `folder` and its children, given the `names` in it. Tells whether those may have changed. */
export function settleWritesAmong(folder: string, names: readonly string[]): boolean {
  const areas = names.filter((name) => name.startsWith(".") && name.endsWith(AREA));
  for (const name of areas) settle(join(folder, name.slice(1, -AREA.length)), name === AREA);
  return areas.length > 0;
}

function areaOf(target: string, isInside: boolean): string {
  return isInside ? join(target, AREA) : join(dirname(target), `.${basename(target)}${AREA}`);
}

function settle(target: string, isInside: boolean): void {
  const area = areaOf(target, isInside);
  if (!fs.existsSync(area)) return;
  // A folder that is taken over gets a new name, so the list is read again after each.
  const seen = new Set<string>();
  const next = () => namesOfWrites(area).find((name) => !seen.has(name));
  for (let name = next(); name !== undefined; name = next()) {
    seen.add(name);
    const folder = join(area, name);
    const state = stateOf(folder);
    try {
      if (state !== "running") new Transaction(target, isInside).resume(folder);
    } catch (cause) {
      if (state === "abandoned") return;
      const message = `A write to ${target} was cut off, and cannot be finished from here (${cause}). Its files are in ${area}. Read the path once as the user who wrote it.`;
      throw sparkError("TASK_WRITE_FAILED", message, { cause });
    }
  }
  try {
    fs.rmdirSync(area);
  } catch {
    // A write is under way.
  }
}

/** What has become of the write that owns `folder`. One that is making its renames is waited for. */
function stateOf(folder: string): "running" | "abandoned" | "committed" {
  const journal = join(folder, JOURNAL);
  const isBusy = (path: string, limit: number) =>
    mayBeAlive(basename(folder)) && Math.abs(Date.now() - (statusOf(path)?.mtimeMs ?? 0)) < limit;
  while (isBusy(journal, COMMIT_MILLISECONDS))
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
  if (fs.existsSync(journal)) return "committed";
  return isBusy(folder, WRITE_MILLISECONDS) ? "running" : "abandoned";
}

function namesOfWrites(area: string): string[] {
  try {
    return fs.readdirSync(area).filter((name) => /^\w+\.\d+\.[\w-]{36}$/.test(name));
  } catch {
    return [];
  }
}

function mayBeAlive(name: string): boolean {
  const [machine, pid] = name.split(".");
  return machine !== machineMark() || isRunning(Number(pid));
}

function movesIn(journal: string): Moves {
  const moves: Moves = JSON.parse(fs.readFileSync(journal, "utf8"));
  if ([...moves.removed, ...moves.added].some((path) => path.split(/[/\\]/).includes("..")))
    throw new Error("its journal leads outside the folder");
  return moves;
}

function statusOf(path: string): fs.Stats | undefined {
  return fs.lstatSync(path, { throwIfNoEntry: false });
}
