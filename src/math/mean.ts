/** True counts as 1, so the mean of booleans is a share. */
export const mean = (values: (number | boolean)[]): number =>
  values.reduce((sum: number, value) => sum + Number(value), 0) / values.length;
