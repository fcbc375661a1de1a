import { PROJECTION } from '../landscape/geography.ts';
import type { DemoSubbasin, Landscape, Station } from '../landscape/landscape.ts';
import { encodeShapefile, type Feature } from './shapefile.ts';

const HECTARES_PER_KM2 = 100;

const stationFeature = ({ point, name, latitude, longitude, elevation }: Station, index: number): Feature => ({
  points: [point],
  attributes: { ID: index + 1, NAME: name, LAT: latitude, LONG: longitude, ELEVATION: elevation },
});

/** The map's files by name, with the layer and field names of ArcSWAT. */
export function shapeFiles({ subbasins, rainStations, temperatureStations }: Landscape): Record<string, Buffer> {
  const perSubbasin = (describe: (subbasin: DemoSubbasin) => Feature): Feature[] =>
    subbasins.map((subbasin) => {
      const { points, attributes } = describe(subbasin);
      return { points, attributes: { Subbasin: subbasin.number, ...attributes, OutletID: 100_000 + subbasin.number } };
    });
  const outlines = perSubbasin(({ outline, areaKm2, latitude, longitude, elevation }) => ({
    points: outline,
    attributes: { Area: areaKm2 * HECTARES_PER_KM2, Lat: latitude, Long_: longitude, Elev: elevation },
  }));
  const rivers = perSubbasin(({ river, downstream, drainageKm2, riverKm }) => ({
    points: river,
    attributes: { SubbasinR: downstream, AreaC: drainageKm2 * HECTARES_PER_KM2, Len2: riverKm * 1000 },
  }));
  // The outlets of two joining reaches lie a little upstream of the junction, so that both can be seen.
  const outlets = perSubbasin(({ river, downstream }) => ({
    points: [river.at(downstream ? -5 : -1)!],
    attributes: { Type: downstream ? 'L' : 'T' },
  }));
  const layers = {
    subs1: encodeShapefile('polygon', outlines),
    riv1: encodeShapefile('line', rivers),
    outlets1: encodeShapefile('point', outlets),
    raing1: encodeShapefile('point', rainStations.map(stationFeature)),
    tempg1: encodeShapefile('point', temperatureStations.map(stationFeature)),
  };
  return Object.fromEntries(
    Object.entries(layers).flatMap(([layer, files]) =>
      Object.entries({ ...files, prj: Buffer.from(PROJECTION) }).map(([extension, bytes]) => [
        `${layer}.${extension}`,
        bytes,
      ]),
    ),
  );
}
