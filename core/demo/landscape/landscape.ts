import proj4 from 'proj4';
import { areaKm2, centreOf, lengthKm, onGround, type Point, PROJECTION, roughLine } from './geography.ts';
import type { LAND_USES, SLOPES, SOILS } from './land-cover.ts';

type HruRow = [landUse: keyof typeof LAND_USES, soil: keyof typeof SOILS, slope: keyof typeof SLOPES, share: number];

export interface Place {
  point: Point;
  latitude: number;
  longitude: number;
  elevation: number;
}

export interface Station extends Place {
  name: string;
}

export interface DemoHru {
  number: number;
  numberInSubbasin: number;
  landUse: HruRow[0];
  soil: HruRow[1];
  slope: HruRow[2];
  share: number;
}

export interface DemoSubbasin extends Place {
  number: number;
  /** 0 at the outlet. */
  downstream: number;
  outline: Point[];
  river: Point[];
  areaKm2: number;
  drainageKm2: number;
  riverKm: number;
  /** The nearest stations, counted from 1. */
  rainStation: number;
  temperatureStation: number;
  hrus: DemoHru[];
}

export interface Landscape {
  /** Each comes after those that drain into it. */
  subbasins: DemoSubbasin[];
  rainStations: Station[];
  temperatureStations: Station[];
}

interface Sketch {
  downstream: number;
  elevation: number;
  /** `x,y` pairs. The outline runs clockwise from the river's mouth. */
  outline: string;
  river: string;
  hrus: HruRow[];
}

// biome-ignore format: a table
const SKETCH: Sketch[] = [
  { downstream: 3, elevation: 760, outline: '11,20 3,17 0,23 1,30 6,34 9,27', river: '3,29 4.5,23.5 11,20',
    hrus: [['FRSE', 'Ridge', '15-9999', 0.3], ['FRSE', 'Upland', '5-15', 0.3], ['FRSD', 'Upland', '5-15', 0.22], ['PAST', 'Terrace', '5-15', 0.18]] },
  { downstream: 3, elevation: 720, outline: '11,20 9,27 6,34 11,39 16,39.5 20,36 21,30 20,24', river: '13,36 15.5,31 14.5,25.5 11,20',
    hrus: [['FRSE', 'Ridge', '15-9999', 0.2], ['FRSD', 'Upland', '15-9999', 0.2], ['FRSD', 'Upland', '5-15', 0.25], ['PAST', 'Terrace', '5-15', 0.2], ['AGRL', 'Terrace', '0-5', 0.15]] },
  { downstream: 7, elevation: 560, outline: '21,11 13,8 7,11 3,17 11,20 20,24 21.5,17.5', river: '11,20 14,15 21,11',
    hrus: [['FRSD', 'Upland', '5-15', 0.25], ['PAST', 'Terrace', '5-15', 0.25], ['AGRL', 'Terrace', '0-5', 0.35], ['PAST', 'Valley', '0-5', 0.15]] },
  { downstream: 6, elevation: 690, outline: '29,22 20,24 21,30 20,36 25,38 31,41 36,36 32,29', river: '29,37.5 26,32.5 26.5,27 29,22',
    hrus: [['FRSE', 'Ridge', '15-9999', 0.15], ['FRSE', 'Upland', '5-15', 0.25], ['FRSD', 'Upland', '5-15', 0.2], ['PAST', 'Upland', '5-15', 0.2], ['AGRL', 'Terrace', '0-5', 0.2]] },
  { downstream: 6, elevation: 620, outline: '29,22 32,29 36,36 41,32 43,24 38,17', river: '38.5,31 38,25.5 34,23 29,22',
    hrus: [['FRSD', 'Upland', '5-15', 0.3], ['PAST', 'Terrace', '5-15', 0.25], ['AGRL', 'Upland', '5-15', 0.2], ['AGRL', 'Terrace', '0-5', 0.25]] },
  { downstream: 7, elevation: 520, outline: '21,11 21.5,17.5 20,24 29,22 38,17 35,11.5 30,9', river: '29,22 28,15.5 21,11',
    hrus: [['FRSD', 'Terrace', '5-15', 0.2], ['AGRL', 'Upland', '5-15', 0.2], ['AGRL', 'Terrace', '0-5', 0.4], ['PAST', 'Valley', '0-5', 0.2]] },
  { downstream: 0, elevation: 440, outline: '24,-1 17,2 13,8 21,11 30,9 29,3', river: '21,11 21.5,5 24,-1',
    hrus: [['FRSD', 'Terrace', '5-15', 0.15], ['AGRL', 'Terrace', '0-5', 0.4], ['AGRL', 'Valley', '0-5', 0.2], ['PAST', 'Valley', '0-5', 0.25]] },
];

const DIVIDE_ROUGHNESS = 0.34;
const RIVER_ROUGHNESS = 0.5;

const pointsOf = (text: string): Point[] => text.split(' ').map((pair) => pair.split(',').map(Number) as Point);

function placeAt(point: Point, elevation: number): Place {
  const [longitude, latitude] = proj4(PROJECTION).inverse([...point]) as Point;
  return { point, latitude, longitude, elevation };
}

const station = (name: string, at: Point, elevation: number): Station => ({
  name,
  ...placeAt(onGround(at), elevation),
});

function nearestStation(stations: Station[], to: Point): number {
  const distances = stations.map(({ point }) => lengthKm([point, to]));
  return distances.indexOf(Math.min(...distances)) + 1;
}

/** The synthetic watershed: two forested branches that join in farmland. It is the same every time. */
export function createLandscape(): Landscape {
  const rainStations = [
    station('RainWest', [11, 31], 750),
    station('RainEast', [32, 34], 670),
    station('RainSouth', [26, 7], 460),
  ];
  const temperatureStations = [station('TempHills', [18, 34], 710), station('TempValley', [18, 6], 490)];
  const subbasins: DemoSubbasin[] = [];
  for (const { downstream, elevation, ...sketch } of SKETCH) {
    const number = subbasins.length + 1;
    const corners = pointsOf(sketch.outline);
    const outline = roughLine([...corners, corners[0]!], DIVIDE_ROUGHNESS);
    const river = roughLine(pointsOf(sketch.river), RIVER_ROUGHNESS);
    const centre = centreOf(outline);
    const firstHru = subbasins.flatMap(({ hrus }) => hrus).length + 1;
    const tributaries = subbasins.filter((other) => other.downstream === number);
    subbasins.push({
      ...placeAt(centre, elevation),
      number,
      downstream,
      outline,
      river,
      areaKm2: areaKm2(outline),
      drainageKm2: tributaries.reduce((sum, { drainageKm2 }) => sum + drainageKm2, areaKm2(outline)),
      riverKm: lengthKm(river),
      rainStation: nearestStation(rainStations, centre),
      temperatureStation: nearestStation(temperatureStations, centre),
      hrus: sketch.hrus.map(([landUse, soil, slope, share], index) => {
        return { number: firstHru + index, numberInSubbasin: index + 1, landUse, soil, slope, share };
      }),
    });
  }
  return { subbasins, rainStations, temperatureStations };
}
