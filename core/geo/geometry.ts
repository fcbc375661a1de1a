import type { Geometry, Position } from 'geojson';
import simplify from 'simplify-js';
import type { Bounds } from './map-types.ts';

/** A geometry's lines or rings; a point is a path of one position. */
export function pathsOf(geometry: Geometry): Position[][] {
  switch (geometry.type) {
    case 'Point':
      return [[geometry.coordinates]];
    case 'MultiPoint':
    case 'LineString':
      return [geometry.coordinates];
    case 'MultiLineString':
    case 'Polygon':
      return geometry.coordinates;
    case 'MultiPolygon':
      return geometry.coordinates.flat();
    case 'GeometryCollection':
      return geometry.geometries.flatMap(pathsOf);
  }
}

export function mapPaths(geometry: Geometry, change: (path: Position[]) => Position[]): Geometry {
  switch (geometry.type) {
    case 'Point':
    case 'MultiPoint':
      return { type: 'Point', coordinates: change(pathsOf(geometry)[0]!)[0]! };
    case 'LineString':
      return { ...geometry, coordinates: change(geometry.coordinates) };
    case 'MultiLineString':
    case 'Polygon':
      return { ...geometry, coordinates: geometry.coordinates.map(change) };
    case 'MultiPolygon':
      return { ...geometry, coordinates: geometry.coordinates.map((rings) => rings.map(change)) };
    case 'GeometryCollection':
      return geometry;
  }
}

export function boundsOf(geometries: readonly Geometry[]): Bounds | undefined {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const path of geometries.flatMap(pathsOf)) {
    for (const position of path) {
      west = Math.min(west, position[0]!);
      east = Math.max(east, position[0]!);
      south = Math.min(south, position[1]!);
      north = Math.max(north, position[1]!);
    }
  }
  return west <= east ? [west, south, east, north] : undefined;
}

export const sizeOf = ([west, south, east, north]: Bounds): number => Math.max(east - west, north - south);
export const centreOf = ([west, south, east, north]: Bounds): Position => [(west + east) / 2, (south + north) / 2];
export const distance = (a: Position, b: Position): number => Math.hypot(a[0]! - b[0]!, a[1]! - b[1]!);

/** Drops the corners that move a path by less than the tolerance. A ring that would collapse stays as it is. */
export function thinPath(path: Position[], tolerance: number): Position[] {
  if (path.length <= 4) return path;
  const points = path.map((position) => ({ x: position[0]!, y: position[1]! }));
  const thin = simplify(points, tolerance, true).map(({ x, y }) => [x, y]);
  return thin.length < 4 && distance(path[0]!, path.at(-1)!) === 0 ? path : thin;
}
