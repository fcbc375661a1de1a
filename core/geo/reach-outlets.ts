import type { Position } from 'geojson';
import { distance, pathsOf } from './geometry.ts';
import type { ReachLayer, SubbasinLayer } from './map-types.ts';

type Reach = ReachLayer['features'][number];

/** The ends of a reach's lines, without the joints between its parts. */
function endsOf({ geometry }: Reach): Position[] {
  const ends = pathsOf(geometry).flatMap((path) => [path[0]!, path.at(-1)!]);
  const free = ends.filter((end) => ends.filter((other) => distance(end, other) === 0).length === 1);
  return free.length > 0 ? free : ends;
}

const distanceTo = (position: Position, others: readonly Position[]): number =>
  others.reduce((least, other) => Math.min(least, distance(position, other)), Infinity);

const lowest = (positions: Position[], score: (position: Position) => number): Position =>
  positions.reduce((best, position) => (score(position) <= score(best) ? position : best));

/** ArcSWAT draws a reach downstream and QSWAT upstream, so its lower end is told from its neighbours. */
export function lowerEndOf(reach: Reach, reaches: ReachLayer, subbasins: SubbasinLayer): Position {
  const { subbasin, downstream } = reach.properties;
  const below = reaches.features.filter(({ properties }) => properties.subbasin === downstream).flatMap(endsOf);
  if (below.length > 0) return lowest(endsOf(reach), (end) => distanceTo(end, below));
  const above = reaches.features.filter(({ properties }) => properties.downstream === subbasin).flatMap(endsOf);
  if (above.length > 0) return lowest(endsOf(reach), (end) => -distanceTo(end, above));
  const divide = subbasins.features
    .filter(({ properties }) => properties.subbasin === subbasin)
    .flatMap(({ geometry }) => pathsOf(geometry).flat());
  return lowest(endsOf(reach), (end) => distanceTo(end, divide));
}
