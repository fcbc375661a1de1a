import { createRandom } from '../../methods/random.ts';

/** Easting and northing in metres, in the coordinate system of `PROJECTION`. */
export type Point = [x: number, y: number];

export const PROJECTION =
  'PROJCS["WGS_1984_UTM_Zone_33N",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],' +
  'PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],' +
  'PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",15.0],' +
  'PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]';

const ORIGIN: Point = [505_000, 5_440_000];
const METRES_PER_UNIT = 700;
const HALVINGS = 5;

/** Places a point of the sketch, which is about 40 units wide and high. */
export const onGround = ([x, y]: Point): Point => [ORIGIN[0] + x * METRES_PER_UNIT, ORIGIN[1] + y * METRES_PER_UNIT];

/** From `a` up to but without `b`. Two subbasins that share the edge get the same wiggles from either end. */
function roughEdge(a: Point, b: Point, roughness: number): Point[] {
  const isForward = a[0] < b[0] || (a[0] === b[0] && a[1] < b[1]);
  let line = isForward ? [a, b] : [b, a];
  const random = createRandom(Math.round(line.flat().reduce((seed, value) => seed * 43 + value, 7)));
  for (let halving = 0; halving < HALVINGS; halving++) {
    line = line.flatMap((to, index, points): Point[] => {
      const from = points[index - 1];
      if (!from) return [to];
      const shift = (random.uniform() - 0.5) * roughness;
      const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
      return [[from[0] + dx / 2 - shift * dy, from[1] + dy / 2 + shift * dx], to];
    });
  }
  return (isForward ? line : line.reverse()).slice(0, -1);
}

/** A natural-looking line on the ground through points of the sketch. */
export function roughLine(sketch: Point[], roughness: number): Point[] {
  const edges = sketch.slice(1).flatMap((to, index) => roughEdge(sketch[index]!, to, roughness));
  return [...edges, sketch.at(-1)!].map(onGround);
}

const sumOverEdges = (line: Point[], term: (from: Point, to: Point) => number): number =>
  line.slice(1).reduce((sum, to, index) => sum + term(line[index]!, to), 0);

export const lengthKm = (line: Point[]): number =>
  sumOverEdges(line, (a, b) => Math.hypot(b[0] - a[0], b[1] - a[1])) / 1e3;

/** Positive for a clockwise ring. */
export const areaKm2 = (ring: Point[]): number => sumOverEdges(ring, (a, b) => (b[0] - a[0]) * (b[1] + a[1])) / 2e6;

export function centreOf(points: Point[]): Point {
  const mean = (axis: 0 | 1): number => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return [mean(0), mean(1)];
}
