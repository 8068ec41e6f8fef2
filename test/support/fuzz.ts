// What the parsers' fuzzers share. A longer run with another seed:
//   FUZZ_TIMES=50 FUZZ_SEED=2 npx vitest run fuzz.test --testTimeout=0
import fc from 'fast-check';

export const fuzzRuns = (usual: number) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: usual * Number(process.env.FUZZ_TIMES ?? 1),
});

/** A few items overwritten, removed or added, and now and then the end cut off. */
export function mutated<Item>(valid: fc.Arbitrary<ArrayLike<Item>>, item: fc.Arbitrary<Item>) {
  const place = fc.noBias(fc.nat());
  const overwrite = fc.tuple(place, fc.constant(1), fc.tuple(item));
  const splice = fc.tuple(place, fc.nat(4), fc.array(item, { maxLength: 4 }));
  const cut = fc.tuple(place, fc.constant(Infinity), fc.constant([]));
  const edit = fc.oneof(
    { arbitrary: overwrite, weight: 8 },
    { arbitrary: splice, weight: 3 },
    { arbitrary: cut, weight: 1 },
  );
  return fc.tuple(valid, fc.array(edit, { minLength: 1, maxLength: 3 })).map(([whole, edits]) => {
    const items = Array.from(whole);
    for (const [at, removed, added] of edits)
      items.splice(at % (items.length + 1), removed, ...added);
    return items;
  });
}

const byte = fc.oneof(fc.constantFrom(0, 1, 2, 0x7f, 0x80, 0xff), fc.noBias(fc.nat(255)));

export const mutatedBytes = (valid: fc.Arbitrary<Uint8Array>) =>
  mutated(valid, byte).map((bytes) => new Uint8Array(bytes));

export const randomBytes = (start: ArrayLike<number> = []) =>
  fc
    .array(byte, { maxLength: 200, size: 'max' })
    .map((bytes) => new Uint8Array([...Array.from(start), ...bytes]));

const ARRAYS = ['Uint8Array', 'Uint16Array', 'Int16Array', 'Uint32Array', 'Float32Array'] as const;

/** The bytes of typed arrays that `work` makes or copies: a cost that no busy machine changes. */
export function bytesSpent(work: () => void) {
  let spent = 0;
  const shared = Object.getPrototypeOf(Uint8Array.prototype);
  const { set } = shared;
  const originals = Object.fromEntries(ARRAYS.map((name) => [name, globalThis[name]]));
  shared.set = function (source: Uint8Array, at?: number) {
    spent += source.length * this.BYTES_PER_ELEMENT;
    set.call(this, source, at);
  };
  for (const [name, original] of Object.entries(originals)) {
    const construct = (_: unknown, given: unknown[]) => {
      const made = Reflect.construct(original, given);
      spent += made.byteLength;
      return made;
    };
    Reflect.set(globalThis, name, new Proxy(original, { construct }));
  }
  try {
    work();
  } finally {
    shared.set = set;
    Object.assign(globalThis, originals);
  }
  return spent;
}
