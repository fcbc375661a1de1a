import { LAND_USES } from '../landscape/land-cover.ts';
import { fixed, fixedRow, whole } from './value-file.ts';

interface Plant {
  /** SWAT's IDC: 5 a cool-season annual, 6 a perennial, 7 a tree. */
  kind: number;
  efficiency: number;
  harvestIndex: number;
  leafArea: number;
  leastLeafArea: number;
  heightM: number;
  rootsM: number;
  baseTemperature: number;
  coverFactor: number;
}

// biome-ignore format: a table
const PLANTS: Record<keyof typeof LAND_USES, Plant> = {
  AGRL: { kind: 5, efficiency: 32, harvestIndex: 0.45, leafArea: 3.8, leastLeafArea: 0, heightM: 1, rootsM: 1.2, baseTemperature: 2, coverFactor: 0.15 },
  PAST: { kind: 6, efficiency: 28, harvestIndex: 0.8, leafArea: 3.5, leastLeafArea: 0.5, heightM: 0.5, rootsM: 1, baseTemperature: 3, coverFactor: 0.005 },
  FRSD: { kind: 7, efficiency: 16, harvestIndex: 0.7, leafArea: 4.5, leastLeafArea: 0.5, heightM: 8, rootsM: 2.5, baseTemperature: 7, coverFactor: 0.002 },
  FRSE: { kind: 7, efficiency: 14, harvestIndex: 0.7, leafArea: 4.5, leastLeafArea: 2.5, heightM: 10, rootsM: 2.5, baseTemperature: 1, coverFactor: 0.001 },
};

function plantRecord(name: keyof typeof LAND_USES): string[] {
  const plant = PLANTS[name];
  const isTree = plant.kind === 7;
  const leafCurve = [0.12, 0.05, 0.45, 0.95, isTree ? 0.95 : 0.7];
  const nutrients = isTree
    ? [0.002, 0.0003, 0.006, 0.002, 0.0015, 0.0008, 0.0004, 0.0003]
    : [0.02, 0.003, 0.05, 0.02, 0.013, 0.006, 0.003, 0.002];
  return [
    `${whole(LAND_USES[name].plant, 4)}  ${name}${whole(plant.kind, 4)}`,
    fixedRow([plant.efficiency, plant.harvestIndex, plant.leafArea, ...leafCurve, plant.heightM, plant.rootsM], 8, 2),
    fixedRow([22, plant.baseTemperature], 8, 2) + fixedRow(nutrients, 9, 4),
    fixedRow(
      [
        plant.harvestIndex / 2,
        plant.coverFactor,
        0.005,
        4,
        0.75,
        8,
        660,
        plant.efficiency * 1.15,
        0.05,
        plant.leastLeafArea,
      ],
      10,
      4,
    ),
    fixed(isTree ? 0.3 : 0, 8, 3) + whole(isTree ? 30 : 0, 5) + fixedRow([isTree ? 400 : 0, 0.65, 0.1], 8, 3),
  ];
}

const fertiliser = (number: number, name: string, fractions: number[]): string =>
  `${whole(number, 4)} ${name.padStart(8)}${fixedRow([...fractions, 0], 8, 3)}${fixedRow([0, 0], 11, 2)}`;

/** Only the records that the demo uses, and one where SWAT wants a file that is not empty. The values are invented. */
export const databaseFiles = (): Record<string, string[]> => ({
  'plant.dat': (Object.keys(PLANTS) as (keyof typeof PLANTS)[]).flatMap(plantRecord),
  'fert.dat': [fertiliser(1, 'MineralN', [1, 0, 0, 0, 0]), fertiliser(2, 'MineralP', [0, 1, 0, 0, 0])],
  'till.dat': [`   1     Plough${fixedRow([0.9, 200, 50], 16, 3)}`],
  'pest.dat': [
    `  1${'Herbicide'.padStart(17)}${fixed(150, 10, 1)} 0.50${fixedRow([5, 40], 8, 1)} 0.75${fixed(30, 11, 3)}`,
  ],
  'urban.dat': [
    `  1 URBN ${'Village'.padStart(55)}${fixedRow([0.35, 0.3], 8, 3)}`,
    `    ${fixedRow([0.2, 0.2, 200, 1, 500, 200, 6], 8, 3)}  98.0`,
  ],
  'septwq.dat': [
    'Septic systems of the synthetic demo watershed, which uses none',
    '',
    '',
    '',
    `  1 TANK ${'Tank with a drain field'.padEnd(70)}   1`,
    `    ${fixedRow([0.2, 150, 70, 70, 55, 0.5, 0, 14.5, 10, 9], 8, 3)}`,
    `    ${fixed(1, 8, 3)}${fixed(1e6, 11, 1)}`,
  ],
});
