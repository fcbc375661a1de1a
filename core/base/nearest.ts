import { distance } from 'fastest-levenshtein';

/** The candidate most like a misspelt name, ignoring case; undefined when none is close. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = name.toUpperCase().slice(0, 100);
  let best: string | undefined;
  let bestDistance = Math.max(2, wanted.length / 2) + 1;
  for (const candidate of candidates) {
    const candidateDistance = distance(wanted, candidate.toUpperCase());
    if (candidateDistance < bestDistance) [best, bestDistance] = [candidate, candidateDistance];
  }
  return best;
}
