/** SWAT-CUP's eleven, in the order of its codes, then Freshet's own. */
export const OBJECTIVES = [
  'mult',
  'sum',
  'r2',
  'chi2',
  'ns',
  'br2',
  'ssqr',
  'pbias',
  'kge',
  'rsr',
  'mns',
  'logns',
] as const;
export type ObjectiveName = (typeof OBJECTIVES)[number];

export const BAND_RULES = ['percentile', 'swatcup'] as const;
export type BandRule = (typeof BAND_RULES)[number];
