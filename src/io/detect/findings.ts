import { notify } from "../notices.ts";

/** What detection found in the files of one read, to be said in one line for files that are alike. */
export class Findings {
  /** By file, what was detected, with the option that says the same. */
  readonly #habits = new Map<string, Map<string, string | undefined>>();
  /** By text, the first file that it is about. */
  readonly #warnings = new Map<string, string>();

  /** `option` is left out where Spark has none. */
  add(file: string, habit: string, option?: string): void {
    this.#habits.set(file, (this.#habits.get(file) ?? new Map()).set(habit, option));
  }

  /** Something that is read as Spark reads it, though the user may want it otherwise. */
  warn(file: string, warning: string): void {
    if (!this.#warnings.has(warning)) this.#warnings.set(warning, file);
  }

  report(): void {
    const filesByText = new Map<string, string[]>();
    for (const [file, habits] of this.#habits) {
      const options = [...habits.values()].filter((option) => option !== undefined);
      const advice = options.length > 0 ? `, so give it { ${options.join(", ")} }` : "";
      const text = `detected ${[...habits.keys()].join("; ")}. A cluster detects nothing${advice}.`;
      filesByText.get(text)?.push(file) ?? filesByText.set(text, [file]);
    }
    for (const [text, [file, ...others]] of filesByText)
      notify(`${file}${others.length > 0 ? ` and ${others.length} more` : ""}: ${text}`);
    for (const [warning, file] of this.#warnings) notify(`${file}: ${warning}.`);
  }
}
