// What the catalog does to the folders of its tables, which are on this machine.
import { existsSync, mkdirSync } from "node:fs";
import { writeFailure } from "./failure.ts";
import { type Moves, settleWrites, Transaction } from "./transaction.ts";

export function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (cause) {
    throw writeFailure(path, cause);
  }
}

export function emptyFolder(path: string): void {
  change(path, { removed: [""], added: [""] });
}

export function removeFolder(path: string): void {
  change(path, { removed: [""], added: [] });
}

/** By way of renames, so that a kill cannot leave some of the files. */
function change(path: string, moves: Moves): void {
  settleWrites(path);
  if (!existsSync(path)) return;
  const transaction = new Transaction(path, false);
  try {
    transaction.begin();
    transaction.commit(moves);
  } catch (cause) {
    throw writeFailure(path, cause);
  } finally {
    transaction.end();
  }
}
