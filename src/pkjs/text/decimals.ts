const MOST_DECIMALS = 15;

/** How many decimals write all of these numbers exactly. */
export function decimalsOf(...numbers: number[]): number {
  let decimals = 0;
  const isCut = (number: number): boolean => Number(number.toFixed(decimals)) !== number;
  while (decimals < MOST_DECIMALS && numbers.some(isCut)) decimals++;
  return decimals;
}

/** Whether a device with this range takes only whole numbers. One from 0 to 1 takes fractions. */
export function countsInWholes([low, high]: number[]): boolean {
  return low % 1 === 0 && high % 1 === 0 && Math.abs(high - low) > 1;
}
