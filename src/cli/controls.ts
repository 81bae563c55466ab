/** Those that a terminal would obey, and those that turn the direction of text. Tabs and line feeds stay. */
const CONTROLS = /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu;

/** `text` with its control characters spelt as JSON spells them, so that data cannot steer a terminal. */
export function withVisibleControls(text: string): string {
  return text.replace(CONTROLS, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
