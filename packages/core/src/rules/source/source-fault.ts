import type { Block } from '../../page/rendered-page.ts';
import { collapseWhitespace } from '../../text/plain.ts';
import type { Fault } from '../engine/rule.ts';
import type { MarkdownFile } from './markdown-file.ts';

const MAX_EXCERPT_LENGTH = 160;

/** A fault that is known from the source, because what `written` says is not on the page. `block` is where it belongs. */
export function sourceFault(
  source: MarkdownFile,
  offset: number,
  written: string,
  message: string,
  block?: Block,
): Fault {
  const line = source.lineAt(offset).number;
  const whole = collapseWhitespace(written);
  return {
    message,
    file: source.path,
    line,
    spot: offset,
    excerpt:
      whole.length > MAX_EXCERPT_LENGTH
        ? `${whole.slice(0, MAX_EXCERPT_LENGTH).replace(/\p{Cs}$/u, '')}…`
        : whole,
    ignored: block?.ignored,
    evidence: { kind: 'source', file: source.path, line, written },
  };
}
