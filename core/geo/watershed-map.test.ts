import fs from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { copyFolder, dataPath, filesUnder, hasTestData, tempDir } from '../testing/fixtures.ts';
import { boundsOf, centreOf, distance, pathsOf } from './geometry.ts';
import { readShapeLayer } from './shape-layer.ts';
import { findShapes, readWatershedMap } from './watershed-map.ts';

const PARASOL = 'swatcup-projects/parasol.ParaSol.SwatCup/ArcSWAT/Shapes';
/** Folder, its subbasin layer, the number of subbasins, and the longitude and latitude of the region. */
const SETS = [
  ['models/huancane/Shapes', 'subs1', 3, [-69.8, -15]],
  ['models/littleriver/Shapes', 'sub', 3, [-83.7, 31.7]],
  ['models/rswat/Shapes', 'subs1', 7, [107.7, 12.1]],
  ['shapes/arcswat-omo/Shapes', 'subs1', 27, [36.7, 7]],
  ['shapes/qswat-robit/Shapes', 'subs1', 45, [37.45, 11.68]],
  [PARASOL, 'subs1', 20, [47.7, 36.4]],
];

function copyWithout(folder, pattern) {
  const dir = copyFolder(dataPath(folder));
  for (const name of fs.readdirSync(dir).filter((each) => pattern.test(each))) fs.rmSync(path.join(dir, name));
  return dir;
}

describe.skipIf(!hasTestData)('the map of real watersheds', () => {
  it('knows every set of shapefiles in the test data', () => {
    const folders = ['models', 'shapes', 'swatcup-projects'].flatMap((top) =>
      filesUnder(dataPath(top))
        .filter((file) => file.endsWith('.shp'))
        .map((file) => dataPath(top, path.dirname(file))),
    );
    expect(new Set(folders)).toEqual(new Set(SETS.map(([folder]) => dataPath(folder))));
  });

  it.each(SETS)('puts %s where it lies on Earth', async (folder, layer, count, region) => {
    const map = await readWatershedMap(dataPath(folder));
    expect(map.georeferenced).toBe(true);
    expect(map.problems.filter(({ severity }) => severity !== 'note')).toEqual([]);
    expect(distance(centreOf(map.bounds), region)).toBeLessThan(0.5);
    expect(map.subbasins.features).toHaveLength(count);
    expect(map.outlets.features).toHaveLength(map.reaches.features.length);
    expect(JSON.stringify(map).length).toBeLessThan(400_000);

    // The GIS wrote each subbasin's centroid in degrees into the table: it must lie in the middle of ours.
    const { shapes } = await readShapeLayer(dataPath(folder, `${layer}.shp`));
    for (const { attributes } of shapes.filter((shape) => shape.attributes.subbasin)) {
      const { geometry } = map.subbasins.features.find(({ properties }) => properties.subbasin === attributes.subbasin);
      const [west, south, east, north] = boundsOf([geometry]);
      expect(Math.abs((attributes.long_ - west) / (east - west) - 0.5)).toBeLessThan(0.3);
      expect(Math.abs((attributes.lat - south) / (north - south) - 0.5)).toBeLessThan(0.3);
    }
  });

  it.each(['models/rswat/Shapes', 'shapes/arcswat-omo/Shapes'])(
    "finds ArcSWAT's outlets from the reaches alone in %s",
    async (folder) => {
      const drawn = await readWatershedMap(dataPath(folder));
      const derived = await readWatershedMap(copyWithout(folder, /^(outlets|monitoring)/));
      const size = drawn.bounds[2] - drawn.bounds[0];
      for (const [index, { geometry }] of drawn.outlets.features.entries()) {
        expect(distance(geometry.coordinates, derived.outlets.features[index].geometry.coordinates)).toBeLessThan(
          size / 50,
        );
      }
    },
  );

  it('finds the lower end of reaches that are drawn in several parts', async () => {
    const { reaches, outlets } = await readWatershedMap(copyWithout(PARASOL, /^(outlets|monitoring)/));
    for (const { geometry, properties } of reaches.features) {
      expect(outlets.features[properties.subbasin - 1].geometry.coordinates).toEqual(pathsOf(geometry).at(-1).at(-1));
    }
  });

  it("ends QSWAT's last reach at the outlet that its user drew", async () => {
    const folder = dataPath('shapes/qswat-robit/Shapes');
    const { reaches, outlets } = await readWatershedMap(folder);
    const dir = copyFolder(folder);
    for (const extension of ['shp', 'dbf']) {
      fs.renameSync(path.join(dir, `drawoutlets.${extension}`), path.join(dir, `raing1.${extension}`));
    }
    const [drawn] = (await readWatershedMap(dir)).rainStations.features;
    const last = reaches.features.find(({ properties }) => !properties.downstream).properties.subbasin;
    const outlet = outlets.features.find(({ properties }) => properties.subbasin === last);
    expect(distance(outlet.geometry.coordinates, drawn.geometry.coordinates)).toBeLessThan(0.001);
  });

  it('places the weather stations, with their names', async () => {
    const { rainStations, temperatureStations } = await readWatershedMap(dataPath(PARASOL));
    expect(rainStations.features.map(({ properties }) => properties.name)).toContain('pcp_82');
    expect(temperatureStations.features).toHaveLength(4);
    expect(distance(rainStations.features[0].geometry.coordinates, [47.7, 37.45])).toBeLessThan(0.001);
  });

  it.each([
    ['Žďár', 'windows-1250', '1250'],
    ['沙溪', 'gbk', '936'],
    ['Peñas', 'utf-8', undefined],
    ['Peñas', 'windows-1252', undefined],
  ])('reads the name %s in %s', async (name, encoding, cpg) => {
    const dir = copyFolder(dataPath(PARASOL));
    const dbf = fs.readFileSync(path.join(dir, 'raing1.dbf'));
    const at = dbf.indexOf('pcp_82');
    iconv.encode(name, encoding).copy(dbf.fill(' ', at, at + 6), at);
    fs.writeFileSync(path.join(dir, 'raing1.dbf'), dbf);
    if (cpg) fs.writeFileSync(path.join(dir, 'raing1.cpg'), cpg);
    expect((await readWatershedMap(dir)).rainStations.features[0].properties.name).toBe(name);
  });

  it('keeps the shapes, with no background, when every .prj is missing', async () => {
    const map = await readWatershedMap(copyWithout(PARASOL, /prj$/));
    expect(map.georeferenced).toBe(false);
    expect([map.subbasins, map.reaches, map.rainStations].map(({ features }) => features.length)).toEqual([20, 20, 4]);
    expect(Math.max(...map.bounds.map(Math.abs))).toBeCloseTo(0.25);
    expect(map.problems).toMatchObject([{ message: expect.stringContaining('without a background') }]);
  });

  it('loses only the damaged layer, and borrows for a .prj that is nonsense', async () => {
    const dir = copyFolder(dataPath(PARASOL));
    fs.truncateSync(path.join(dir, 'riv1.shp'), 1000);
    fs.writeFileSync(path.join(dir, 'subs1.prj'), 'PROJCS["x"');
    const map = await readWatershedMap(dir);
    expect(map.reaches.features).toEqual([]);
    expect(map.subbasins).toEqual((await readWatershedMap(dataPath(PARASOL))).subbasins);
    expect(map.problems.map(({ file }) => path.basename(file))).toEqual(['riv1.shp', 'subs1.shp', 'subs1.shp']);
  });

  it('warns of a .prj of the wrong zone', async () => {
    const dir = copyWithout('models/rswat/Shapes', /^hru/);
    fs.copyFileSync(dataPath('shapes/arcswat-omo/Shapes/riv1.prj'), path.join(dir, 'subs1.prj'));
    expect((await readWatershedMap(dir)).problems[0].message).toMatch(/far from the latitude/);
  });

  it('tells renamed layers by their fields, and thins long outlines', async () => {
    const dir = copyFolder(dataPath('shapes/arcswat-omo/Shapes'));
    for (const name of fs.readdirSync(dir)) {
      fs.renameSync(
        path.join(dir, name),
        path.join(dir, name.replace('subs1', 'Cuencas').replace('riv1', 'Rios').toUpperCase()),
      );
    }
    const map = await readWatershedMap(dir);
    const corners = (shapes) => shapes.flatMap(({ geometry }) => pathsOf(geometry).flat()).length;
    expect([map.subbasins.features.length, map.reaches.features.length]).toEqual([27, 27]);
    expect(corners(map.subbasins.features)).toBeLessThan(
      corners((await readShapeLayer(path.join(dir, 'CUENCAS.SHP'))).shapes) / 3,
    );
  });
});

describe('findShapes', () => {
  it.each(['.', 'Scenarios/Default/TxtInOut', 'Watershed/shapes', 'Watershed/shapes/Subs1.SHP'])(
    "finds a GIS project's shapes from %s",
    (from) => {
      const project = tempDir();
      const shapes = path.join(project, 'Watershed', 'shapes');
      fs.mkdirSync(shapes, { recursive: true });
      fs.mkdirSync(path.join(project, 'Scenarios/Default/TxtInOut'), { recursive: true });
      fs.writeFileSync(path.join(shapes, 'Subs1.SHP'), '');
      expect(findShapes(path.join(project, from))).toBe(shapes);
    },
  );

  it('finds none in a folder without them', () => {
    expect(findShapes(tempDir())).toBeUndefined();
    expect(findShapes(path.join(tempDir(), 'absent'))).toBeUndefined();
  });
});
