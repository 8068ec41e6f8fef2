const MOST_DECIMALS = 15;

/** How many decimals write all of these numbers exactly. */
export function decimalsOf(...numbers: number[]): number {
  let decimals = 0;
  const isCut = (number: number): boolean => Number(number.toFixed(decimals)) !== number;
  while (decimals < MOST_DECIMALS && numbers.some(isCut)) decimals++;
  return decimals;
}
