import fc from 'fast-check';

const PIECES = [...'_(){}[],.-=<>:;"# \t\n019aé\0', '__', '1e999', '999999999999', '\r\n', ''];

/** Valid samples with a few slips in them, and some arbitrary text. */
export function mangled(samples: string[]) {
  const slip = fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom(...PIECES));
  const slipped = fc.tuple(fc.constantFrom(...samples), fc.array(slip, { maxLength: 4 })).map(([sample, slips]) =>
    slips.reduce((text, [seed, cut, piece]) => {
      const at = seed % (text.length + 1);
      return text.slice(0, at) + piece + text.slice(at + cut);
    }, sample),
  );
  return fc.oneof({ arbitrary: slipped, weight: 9 }, { arbitrary: fc.string({ unit: 'binary' }), weight: 1 });
}
