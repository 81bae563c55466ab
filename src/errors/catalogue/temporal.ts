export const TEMPORAL = {} as const;
