import { createHash, randomBytes } from "node:crypto";
import { lstatSync, mkdirSync, readdirSync, readlinkSync, rmSync } from "node:fs";
import { hostname, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { systemCodeOf } from "../../errors/system-code.ts";

/** A name for a temporary folder. It tells which process the folder belongs to. */
export function newScratchPath(): string {
  return join(tmpdir(), `iskra-${machineMark()}-${process.pid}-${randomBytes(8).toString("hex")}`);
}

/** Makes the folder for this user alone, and removes those that killed processes have left. */
export function makeScratch(path: string): void {
  if (mkdirSync(path, { recursive: true, mode: 0o700 }) === undefined) return;
  const pattern = new RegExp(`^iskra-${machineMark()}-(\\d+)-[\\da-f]{16}$`);
  const { uid } = lstatSync(path);
  try {
    for (const name of readdirSync(dirname(path))) {
      const pid = pattern.exec(name)?.[1];
      if (pid === undefined || isRunning(Number(pid))) continue;
      const leftover = join(dirname(path), name);
      if (lstatSync(leftover).uid === uid) rmSync(leftover, { recursive: true, force: true });
    }
  } catch {
    // Another process is sweeping too, or the folder may not be listed. Neither harms this one.
  }
}

/** Hosts and containers may share a folder, and a process id means something in just one of them. */
export function machineMark(): string {
  return createHash("sha256").update(hostname()).update(pidSpace()).digest("hex").slice(0, 8);
}

function pidSpace(): string {
  try {
    return readlinkSync("/proc/self/ns/pid");
  } catch {
    return "";
  }
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return systemCodeOf(error) !== "ESRCH";
  }
}
