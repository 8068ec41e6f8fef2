// How every kind of hub writes values and orders names.

/** Without a `precision`, only the long tail of a fraction is cut. */
export function rounded(value: number, precision?: number): string {
  if (precision !== undefined)
    return value.toFixed(Math.min(20, precision)).replace(/^-(?=[0.]*$)/, '');
  return String(Number(Math.abs(value) < 10 ? value.toPrecision(4) : value.toFixed(2)));
}

export function measured(value: number | undefined, unit = '', precision?: number): string {
  if (value === undefined) return '';
  return rounded(value, precision) + (/^(%|°|)$/.test(unit) ? '' : ' ') + unit;
}

export function listed(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(', ');
}

/** "Lamp 2" comes before "Lamp 10". */
export function sorted<Item>(items: Item[], keyOf: (item: Item) => string): Item[] {
  const padded = (key: string): string =>
    key.toLowerCase().replace(/\d+/g, (n) => `00000000${n}`.slice(-9));
  return items
    .map((item) => ({ item, key: padded(keyOf(item)) }))
    .sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)))
    .map(({ item }) => item);
}
