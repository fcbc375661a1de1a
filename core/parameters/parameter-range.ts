/** One line of par_inf.txt. `min` equals `max` for a frozen parameter. */
export interface ParameterRange {
  identifier: string;
  min: number;
  max: number;
}
