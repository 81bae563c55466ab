export const CONSTANTS = {};

export const SCALARS = [];
