/** One tag of a shortcode, as a content file writes it. */
export interface ShortcodeCall {
  name: string;
  /** The offsets of its `{{` and of what follows its `}}`. */
  start: number;
  end: number;
  /** Written with `%`, so that its output is read as Markdown. */
  isMarkdown: boolean;
  /** `{{< /name >}}` closes, `{{< name />}}` closes itself, and any other tag opens or stands alone. */
  form: 'opening' | 'closing' | 'self-closing';
  args: ShortcodeArgument[];
}

export interface ShortcodeArgument {
  /** Undefined for an argument that is given by position. */
  name: string | undefined;
  /** Without its quotes. */
  value: string;
  offset: number;
}

const OPENING = /\{\{[<%]\s*(\/\s*)?([\p{L}\p{N}_](?:[\p{L}\p{N}_.-]|\/(?!\s*[>%]))*)/gu;
const CLOSING = /\s*(\/\s*)?[>%]\}\}/y;
/** A bare value stops at the next tag, so that one that is never closed costs little. */
const ARGUMENT =
  /(\s*(?:([\w-]+)\s*=\s*)?)(?:"((?:[^"\\\n]|\\.)*)"|`([^`]*)`|((?:(?!\/?[>%]\}\}|\{\{[<%])[^\s"`])+))/y;

/**
 * Every tag that Hugo runs, in order. That includes those in code blocks and HTML comments, and leaves out those
 * that are escaped to be shown and those that are never closed.
 */
export function shortcodeCalls(text: string): ShortcodeCall[] {
  const calls: ShortcodeCall[] = [];
  OPENING.lastIndex = 0;
  for (let opening = OPENING.exec(text); opening; opening = OPENING.exec(text)) {
    const { index: start, 1: slash, 2: name = '' } = opening;
    const args: ShortcodeArgument[] = [];
    for (let at = OPENING.lastIndex; ; at = ARGUMENT.lastIndex) {
      CLOSING.lastIndex = ARGUMENT.lastIndex = at;
      const closing = CLOSING.exec(text);
      if (closing) {
        const form = slash ? 'closing' : closing[1] ? 'self-closing' : 'opening';
        const end = (OPENING.lastIndex = CLOSING.lastIndex);
        calls.push({ name, start, end, isMarkdown: text[start + 2] === '%', form, args });
        break;
      }
      const argument = ARGUMENT.exec(text);
      if (!argument) break;
      const { 1: lead = '', 2: key, 3: quoted, 4: raw, 5: bare } = argument;
      const value = quoted?.replaceAll('\\"', '"') ?? raw ?? bare ?? '';
      args.push({ name: key, value, offset: at + lead.length + (bare === undefined ? 1 : 0) });
    }
  }
  return calls;
}

/** The text with something else in the place of each tag. */
export function replaceShortcodes(text: string, replacement: (call: ShortcodeCall) => string): string {
  let [replaced, at] = ['', 0];
  for (const call of shortcodeCalls(text)) {
    replaced += text.slice(at, call.start) + replacement(call);
    at = call.end;
  }
  return replaced + text.slice(at);
}

/** The argument of a `ref` or `relref` that names the page. Undefined for any other shortcode. */
export function refTarget({ name, args }: ShortcodeCall): ShortcodeArgument | undefined {
  if (name !== 'ref' && name !== 'relref') return undefined;
  return args.find((argument) => argument.name === undefined || argument.name === 'path');
}
