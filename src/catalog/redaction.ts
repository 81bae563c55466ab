export const REDACTED = "*********(redacted)";

const SECRET = /secret|password|token|access[._]?key/i;

export function isSecretKey(key: string): boolean {
  return SECRET.test(key);
}

/** `value`, unless it or its key speaks of a secret or of a URL, which may hold one. */
export function redacted(key: string, value: string): string {
  return [key, value].some((text) => SECRET.test(text) || /url/i.test(text)) ? REDACTED : value;
}
