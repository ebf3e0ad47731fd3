/** Text from a pull request on one line, without the control and text-direction characters that a terminal acts on. */
export function oneLine(text: string): string {
  return text
    .replace(/[\r\n\t\u2028\u2029]+/g, ' ')
    .replace(/[^ -~\u00a0-\u2029\u202f-\u2065\u206a-\uffff]/g, '\uFFFD');
}

/** "1 page", "2,381 pages". */
export function count(amount: number, singular: string, plural: string = `${singular}s`): string {
  // Intl would add 10 ms to every start.
  const digits = String(amount).replace(/\B(?=(\d{3})+$)/g, ',');
  return `${digits} ${amount === 1 ? singular : plural}`;
}

/** A pattern that matches `text` and nothing else. */
export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** On one line, with single spaces. */
export function collapseWhitespace(text: string): string {
  return detached(text.replace(/\s+/g, ' ').trim());
}

/** At most `length` characters of a text, with an ellipsis where it was cut. */
export function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/\p{Cs}$/u, '')}…` : text;
}

/** A copy that does not keep its page in memory, as V8's slices of a string do. */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}
