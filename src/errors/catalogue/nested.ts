export const NESTED = {} as const;
