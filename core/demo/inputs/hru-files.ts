import { LAND_USES, type LandUse, SLOPES, SOILS, type SoilLayer } from '../landscape/land-cover.ts';
import type { DemoHru } from '../landscape/landscape.ts';
import { inputName, SYNTHETIC } from './file-names.ts';
import { GW, HRU, MGT } from './templates.ts';
import { fillTemplate, fixed, fixedRow, whole } from './value-file.ts';

const OPERATION = { plant: 1, fertilise: 3, harvestAndKill: 5, till: 6, harvest: 7, endYear: 17 };

const layerRow = (caption: string, values: number[]): string => ` ${caption.padEnd(25)}:${fixedRow(values, 12, 2)}`;

function soilLines(name: DemoHru['soil']): string[] {
  const { group, texture, erodibility, layers } = SOILS[name];
  const row = (caption: string, of: (layer: SoilLayer) => number): string => layerRow(caption, layers.map(of));
  return [
    `${' Soil name:'.padEnd(12)}${name}`,
    `${' Hydrologic group:'.padEnd(24)}${group}`,
    `${' Deepest roots [mm]:'.padEnd(28)}${fixed(layers.at(-1)!.depthMm, 8, 2)}`,
    `${' Share of the pores that excludes anions:'.padEnd(51)}0.500`,
    `${' Largest crack volume:'.padEnd(33)}0.500`,
    `${' Texture'.padEnd(26)}: ${texture}`,
    row('Depth [mm]', (layer) => layer.depthMm),
    row('Bulk density [g/cm3]', (layer) => layer.bulkDensity),
    row('Available water [mm/mm]', (layer) => layer.availableWater),
    row('Conductivity [mm/h]', (layer) => layer.conductivity),
    row('Organic carbon [%]', (layer) => layer.carbon),
    row('Clay [%]', (layer) => layer.clay),
    row('Silt [%]', (layer) => layer.silt),
    row('Sand [%]', (layer) => 100 - layer.clay - layer.silt),
    row('Rock [%]', (layer) => layer.rock),
    row('Albedo', () => 0.12),
    row('Erodibility', () => erodibility),
    row('Salinity [dS/m]', () => 0),
    row('pH', () => 6.5),
    row('Carbonate [%]', () => 0),
  ];
}

function chemistryLines(): string[] {
  const unset = ['Nitrate [mg/kg]', 'Organic N [mg/kg]', 'Labile P [mg/kg]', 'Organic P [mg/kg]', 'P percolation'];
  const layers = Array.from({ length: 10 }, (_, index) => index + 1);
  return [
    'Nutrients',
    layerRow('Layer', layers),
    ...unset.map((caption) => layerRow(caption, Array(10).fill(0))),
    'Pesticides',
    ' Number, amount on plants, amount in the soil, enrichment',
    '',
    ...layers.map(() => `   0${fixedRow([0, 0, 0], 18, 2)}`),
  ];
}

/** `id` and `amount` are the operation's first and fourth fields. */
function operation(month: number, day: number, code: number, id = 0, amount = 0): string {
  return `${whole(month, 3)}${whole(day, 3)}${whole(code, 12)}${whole(id, 5)}${fixed(amount, 20, 5)}`;
}

function managementLines({ plant, heatUnits, isCrop }: LandUse, CN2: number, isForest: boolean): string[] {
  const endYear = whole(OPERATION.endYear, 18);
  if (isCrop) {
    return [
      ...fillTemplate(MGT, { CN2 }),
      operation(3, 25, OPERATION.till, 1),
      operation(4, 1, OPERATION.fertilise, 1, 110),
      operation(4, 1, OPERATION.fertilise, 2, 20),
      operation(4, 5, OPERATION.plant, plant, heatUnits),
      operation(8, 20, OPERATION.harvestAndKill),
      endYear,
    ];
  }
  const cover = {
    IGRO: '1',
    PLANT_ID: String(plant),
    LAI_INIT: 1,
    BIO_INIT: isForest ? 1000 : 500,
    PHU_PLT: heatUnits,
  };
  const hay = [operation(4, 10, OPERATION.fertilise, 1, 50), operation(7, 1, OPERATION.harvest, 0, 0.7)];
  return [...fillTemplate(MGT, { CN2, ...cover }), ...(isForest ? [] : hay), endYear];
}

export function hruFiles(subbasin: number, hru: DemoHru): Record<string, string[]> {
  const landUse = LAND_USES[hru.landUse];
  const { gradient, lengthM } = SLOPES[hru.slope];
  const bodies = {
    hru: fillTemplate(HRU, {
      HRU_FR: hru.share,
      SLSUBBSN: lengthM,
      HRU_SLP: gradient,
      OV_N: landUse.roughness,
      CANMX: landUse.canopyMm,
    }),
    mgt: managementLines(landUse, landUse.curveNumbers[SOILS[hru.soil].group], hru.landUse.startsWith('FRS')),
    sol: soilLines(hru.soil),
    chm: chemistryLines(),
    gw: fillTemplate(GW),
  };
  const place = `HRU:${hru.number} Subbasin:${subbasin} HRU:${hru.numberInSubbasin}`;
  const title = `Watershed ${place} Luse:${hru.landUse} Soil: ${hru.soil} Slope: ${hru.slope} ${SYNTHETIC}`;
  return Object.fromEntries(
    Object.entries(bodies).map(([kind, lines]) => [
      inputName(subbasin, hru.numberInSubbasin, kind),
      [` .${kind} file ${title}`, ...lines],
    ]),
  );
}
