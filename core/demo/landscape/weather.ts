import { dayParts, dayTick, type Tick } from '../../base/calendar.ts';
import { createRandom } from '../../methods/random.ts';
import type { Landscape } from './landscape.ts';

export const FIRST_YEAR = 2006;
export const YEARS = 10;

export interface WeatherDay {
  year: number;
  dayOfYear: number;
  /** Millimetres at each rain station. */
  rain: number[];
  /** Highest and lowest at each temperature station. */
  temperatures: [number, number][];
}

export const CLIMATE = { wetAfterDry: 0.27, wetAfterWet: 0.62, temperatureSpread: 3.2 };

const SEED = 11;
const REFERENCE_ELEVATION = 600;
const DEGREES_PER_METRE = -0.0065;

/** From -1 in mid-January to 1 in mid-July. */
const summerness = (dayOfYear: number): number => -Math.cos((2 * Math.PI * (dayOfYear - 17)) / 365.25);

/** The long-term means of one day of the year. */
export function normalsOf(
  dayOfYear: number,
  elevation: number,
): { high: number; low: number; wetDayMm: number; sun: number } {
  const season = summerness(dayOfYear);
  const mean = 8.6 + 9.4 * season + DEGREES_PER_METRE * (elevation - REFERENCE_ELEVATION);
  const range = 8.5 + 2.8 * season;
  const wetDayMm = (6.9 + 1.1 * season) * (1 + (elevation - REFERENCE_ELEVATION) / 1800);
  return { high: mean + range / 2, low: mean - range / 2, wetDayMm, sun: 11 + 8.5 * summerness(dayOfYear + 25) };
}

/** Seeded daily weather: wet and dry spells from a Markov chain, and warm and cold spells that last some days. */
export function generateWeather({ rainStations, temperatureStations }: Landscape): WeatherDay[] {
  const random = createRandom(SEED);
  const days: WeatherDay[] = [];
  let [isWet, anomaly] = [false, 0];
  for (let tick: Tick = dayTick(FIRST_YEAR, 1, 1); tick < dayTick(FIRST_YEAR + YEARS, 1, 1); tick++) {
    const { year } = dayParts(tick);
    const dayOfYear = tick - dayTick(year, 1, 0);
    isWet = random.uniform() < (isWet ? CLIMATE.wetAfterWet : CLIMATE.wetAfterDry);
    anomaly = 0.8 * anomaly + 0.6 * CLIMATE.temperatureSpread * random.normal();
    const storm = isWet ? 0.92 * (-Math.log(1 - random.uniform())) ** 1.15 : 0;
    const cloud = isWet ? 1 : -0.7;
    days.push({
      year,
      dayOfYear,
      rain: rainStations.map(
        ({ elevation }) => storm * normalsOf(dayOfYear, elevation).wetDayMm * Math.exp(0.2 * random.normal()),
      ),
      temperatures: temperatureStations.map(({ elevation }) => {
        const { high, low } = normalsOf(dayOfYear, elevation);
        const local = anomaly + 0.4 * random.normal();
        return [high + local - cloud, low + local + cloud];
      }),
    });
  }
  return days;
}
