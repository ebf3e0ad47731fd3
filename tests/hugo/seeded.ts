import * as fc from 'fast-check';

/** The seeds that a test tries. `HUGO_SITES=300` tries more. */
export function seeds(usual) {
  return Array.from({ length: Number(process.env.HUGO_SITES ?? usual) }, (_, seed) => seed);
}

/** Choices that are the same for a seed on every machine. */
export async function choicesFor(seed) {
  const numbers = await fc.sample(fc.noBias(fc.nat(999_999)), { seed, numRuns: 8000 });
  const pick = (choices) => choices[numbers.pop() % choices.length];
  const chance = (percent) => numbers.pop() % 100 < percent;
  return { pick, chance, maybe: (percent, values) => (chance(percent) ? values : {}) };
}
