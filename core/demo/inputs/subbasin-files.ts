import type { DemoSubbasin } from '../landscape/landscape.ts';
import { CLIMATE, normalsOf } from '../landscape/weather.ts';
import { inputName, SYNTHETIC } from './file-names.ts';
import { PND, RTE, SUB_HEAD, SUB_MIDDLE, SUB_TAIL, SWQ } from './templates.ts';
import { fillTemplate, fixed, fixedRow, nameRow } from './value-file.ts';

const DAYS_PER_MONTH = 30.4;

const zeroRow = (count: number, width: number): string => fixedRow(Array(count).fill(0), width, 1);

/** Bankfull size from the drained area, by the usual hydraulic geometry. */
const channelOf = (km2: number): { width: number; depth: number } => ({
  width: 1.29 * km2 ** 0.6,
  depth: 0.13 * km2 ** 0.4,
});

function subLines(subbasin: DemoSubbasin): string[] {
  const { number, areaKm2, hrus } = subbasin;
  const values = {
    SUB_KM: areaKm2,
    SUB_LAT: subbasin.latitude,
    SUB_ELEV: subbasin.elevation,
    IRGAGE: String(subbasin.rainStation),
    ITGAGE: String(subbasin.temperatureStation),
    WGNFILE: inputName(number, 0, 'wgn'),
    CH_L1: 1.9 * Math.sqrt(areaKm2),
    CH_S1: subbasin.elevation / 50_000,
    CH_W1: channelOf(areaKm2).width,
    PNDFILE: inputName(number, 0, 'pnd'),
    WUSFILE: inputName(number, 0, 'wus'),
    HRUTOT: String(hrus.length),
  };
  return [
    ...fillTemplate(SUB_HEAD, values),
    ...['ELEVB', 'ELEVB_FR', 'SNOEB'].flatMap((name) => [`| ${name}`, zeroRow(10, 8)]),
    ...fillTemplate(SUB_MIDDLE, values),
    ...['RFINC', 'TMPINC', 'RADINC', 'HUMINC'].flatMap((name) => [
      `| ${name}, January to June`,
      zeroRow(6, 8),
      `| ${name}, July to December`,
      zeroRow(6, 8),
    ]),
    ...fillTemplate(SUB_TAIL, values),
    ...hrus.map((hru) =>
      nameRow(['hru', 'mgt', 'sol', 'chm', 'gw'].map((kind) => inputName(number, hru.numberInSubbasin, kind))),
    ),
  ];
}

function reachLines({ drainageKm2, riverKm }: DemoSubbasin): string[] {
  const { width, depth } = channelOf(drainageKm2);
  const CH_S2 = 0.08 * drainageKm2 ** -0.6;
  return [
    ...fillTemplate(RTE, { CH_W2: width, CH_D: depth, CH_S2, CH_L2: riverKm, CH_WDR: width / depth }),
    zeroRow(12, 6),
    ...fillTemplate('CH_EQN=0'),
  ];
}

function generatorLines({ latitude, longitude, elevation }: DemoSubbasin): string[] {
  const { wetAfterDry, wetAfterWet, temperatureSpread } = CLIMATE;
  const wetDays = (DAYS_PER_MONTH * wetAfterDry) / (1 - wetAfterWet + wetAfterDry);
  const months = Array.from({ length: 12 }, (_, month) => normalsOf((month + 0.5) * DAYS_PER_MONTH, elevation));
  const monthlyRows = months.map(({ high, low, wetDayMm, sun }) => {
    const rain = [wetDayMm * wetDays, 1.2 * wetDayMm, 2.5, wetAfterDry, wetAfterWet, wetDays, 2 * wetDayMm];
    return [high, low, temperatureSpread, temperatureSpread, ...rain, sun, low, 3];
  });
  return [
    `  LATITUDE =${fixed(latitude, 7, 2)} LONGITUDE =${fixed(longitude, 7, 2)}`,
    `  ELEV [m] =${fixed(elevation, 7, 2)}`,
    `  RAIN_YRS =${fixed(10, 7, 2)}`,
    ...monthlyRows[0]!.map((_, statistic) =>
      fixedRow(
        monthlyRows.map((month) => month[statistic]!),
        6,
        2,
      ),
    ),
  ];
}

export function subbasinFiles(subbasin: DemoSubbasin): Record<string, string[]> {
  const bodies = {
    sub: subLines(subbasin),
    rte: reachLines(subbasin),
    wgn: generatorLines(subbasin),
    swq: fillTemplate(SWQ),
    pnd: fillTemplate(PND),
    wus: ['', '', ...Array<string>(8).fill(zeroRow(6, 10))],
  };
  return Object.fromEntries(
    Object.entries(bodies).map(([kind, lines]) => [
      inputName(subbasin.number, 0, kind),
      [` .${kind} file Subbasin: ${subbasin.number} ${SYNTHETIC}`, ...lines],
    ]),
  );
}
