/** Daily values under the names of SWAT's output variables. */
export type DailySeries<Name extends string = string> = Record<Name, Float64Array>;

export const emptySeries = <Name extends string>(days: number, names: readonly Name[]): DailySeries<Name> =>
  Object.fromEntries(names.map((name) => [name, new Float64Array(days)])) as DailySeries<Name>;

export function addScaled(sum: Float64Array, part: Float64Array, factor: number): void {
  for (let day = 0; day < sum.length; day++) sum[day]! += factor * part[day]!;
}
