export interface SoilLayer {
  depthMm: number;
  bulkDensity: number;
  availableWater: number;
  conductivity: number;
  carbon: number;
  clay: number;
  silt: number;
  rock: number;
}

export interface Soil {
  group: 'A' | 'B' | 'C' | 'D';
  texture: string;
  erodibility: number;
  layers: SoilLayer[];
}

type LayerRow = [number, number, number, number, number, number, number, number];

const layers = (...rows: LayerRow[]): SoilLayer[] =>
  rows.map(([depthMm, bulkDensity, availableWater, conductivity, carbon, clay, silt, rock]) => ({
    depthMm,
    bulkDensity,
    availableWater,
    conductivity,
    carbon,
    clay,
    silt,
    rock,
  }));

/** Invented soils with plausible properties. */
export const SOILS = {
  Ridge: {
    group: 'A',
    texture: 'SL-LS',
    erodibility: 0.17,
    layers: layers([250, 1.3, 0.13, 42, 2.8, 9, 24, 15], [750, 1.5, 0.09, 55, 0.6, 6, 16, 30]),
  },
  Upland: {
    group: 'B',
    texture: 'L-L-SL',
    erodibility: 0.26,
    layers: layers(
      [250, 1.3, 0.17, 18, 2.1, 17, 38, 6],
      [700, 1.42, 0.15, 13, 0.7, 20, 36, 10],
      [1100, 1.52, 0.11, 21, 0.2, 13, 26, 20],
    ),
  },
  Terrace: {
    group: 'C',
    texture: 'SIL-SICL-SICL',
    erodibility: 0.37,
    layers: layers(
      [300, 1.35, 0.2, 9, 1.6, 21, 62, 2],
      [800, 1.45, 0.17, 4.5, 0.5, 31, 56, 2],
      [1300, 1.5, 0.15, 3.5, 0.2, 29, 55, 4],
    ),
  },
  Valley: {
    group: 'D',
    texture: 'CL-C',
    erodibility: 0.3,
    layers: layers([300, 1.28, 0.17, 3.2, 2.6, 34, 38, 0], [1200, 1.4, 0.13, 1.4, 0.6, 47, 33, 0]),
  },
} satisfies Record<string, Soil>;

export interface LandUse {
  /** Its record in plant.dat. */
  plant: number;
  curveNumbers: Record<Soil['group'], number>;
  roughness: number;
  canopyMm: number;
  heatUnits: number;
  isCrop: boolean;
}

const landUse = (
  plant: number,
  [A, B, C, D]: [number, number, number, number],
  rest: Omit<LandUse, 'plant' | 'curveNumbers'>,
): LandUse => ({ plant, curveNumbers: { A, B, C, D }, ...rest });

export const LAND_USES = {
  AGRL: landUse(1, [64, 74, 79, 81], { roughness: 0.14, canopyMm: 1, heatUnits: 1400, isCrop: true }),
  PAST: landUse(2, [49, 67, 76, 80], { roughness: 0.15, canopyMm: 1, heatUnits: 1700, isCrop: false }),
  FRSD: landUse(3, [46, 63, 73, 78], { roughness: 0.4, canopyMm: 2, heatUnits: 1100, isCrop: false }),
  FRSE: landUse(4, [45, 58, 70, 76], { roughness: 0.5, canopyMm: 3, heatUnits: 2500, isCrop: false }),
};

export const SLOPES = {
  '0-5': { gradient: 0.03, lengthM: 90 },
  '5-15': { gradient: 0.09, lengthM: 60 },
  '15-9999': { gradient: 0.2, lengthM: 45 },
};
