export interface PathStyle {
  keepsCase: boolean;
  dropsAccents: boolean;
}

const ALREADY_CLEAN = /^[\w./-]*$/;
// As literals, these would load Unicode's tables at every start.
const DROPPED = String.raw`[^\p{L}\p{Nd}\p{M}\s./\\_#+~@%-]|%(?![0-9a-fA-F]{2})`;
const ACCENT = String.raw`\p{Mn}`;

/** What Hugo makes of text in a URL: it drops most punctuation, and turns spaces into one hyphen. */
export function sanitizePath(text: string, { keepsCase, dropsAccents }: PathStyle): string {
  let clean = text;
  if (!ALREADY_CLEAN.test(text)) {
    clean = text
      .replace(new RegExp(DROPPED, 'gu'), '')
      .trim()
      .replace(/\s+/g, (spaces: string, at: number, whole: string) =>
        whole[at - 1] === '-' || whole[at + spaces.length] === '-' ? '' : '-',
      );
    if (dropsAccents) clean = clean.normalize('NFD').replace(new RegExp(ACCENT, 'gu'), '').normalize('NFC');
  }
  return keepsCase ? clean : lowerCase(clean);
}

/** The form in which Hugo compares content paths. */
export function logicalPath(path: string): string {
  return lowerCase(path).replaceAll(' ', '-');
}

/** Go lowers a letter at a time, where JavaScript adds a dot to İ and has a form of Σ for the end of a word. */
export function lowerCase(text: string): string {
  return text.replace(/[İΣ]/g, (letter) => (letter === 'İ' ? 'i' : 'σ')).toLowerCase();
}
