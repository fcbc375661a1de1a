/** What a method reports beyond the band and the goals. */
export type MethodDetails = { kind: 'glue' };
