/** Text from a pull request on one line, with nothing in it that a terminal would act on. */
export function oneLine(text: string): string {
  return text
    .replace(/[\r\n\t\u2028\u2029]+/g, ' ')
    .replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\uFFFD');
}

/** "1 page", "2,381 pages". */
export function count(amount: number, singular: string, plural: string = `${singular}s`): string {
  // Intl would add 10 ms to every start.
  const digits = String(amount).replace(/\B(?=(\d{3})+$)/g, ',');
  return `${digits} ${amount === 1 ? singular : plural}`;
}
