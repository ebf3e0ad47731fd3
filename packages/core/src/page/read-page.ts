import { Parser } from 'htmlparser2';
import type { Attributes, Selector } from '../text/selector.ts';
import { PageBuilder, type Mark } from './page-builder.ts';
import type { RenderedPage } from './rendered-page.ts';
import { keyAt, repeatedPartsFor, type RecordedPart, type RepeatedParts } from './repeated-parts.ts';
import { likelyRegions } from './scope.ts';

/** The elements that may be a repeated part, and code blocks. */
const LANDMARK = /<(ul|ol|li|div|nav|aside|header|footer|svg|pre)(?:\s[^<>]{0,2000})?>/g;
const HIGHLIGHTING = /<span(?: (?:class|style)=(?:"[^"<>]*"|[\w:#-]+))?>|<\/span>/g;

/** Reads a page in one pass, with no tree. `content` selects its main content, where the site says which that is. */
export function readPage(html: string, content?: Selector): RenderedPage {
  // Which region is the main content is sure only at the end. After a wrong guess, all of the page is parsed.
  const quick = new PageReader(html, content, repeatedPartsFor(content));
  const page = quick.read();
  return quick.hasGuessedRight ? page : new PageReader(html, content).read();
}

/** An element whose inside is being parsed, to be kept as a part. */
interface Recording {
  key: string;
  start: number;
  mark: Mark;
}

/** Feeds the parser, leaving out what it need not see: parts that were read before, and the colours of code. */
class PageReader {
  readonly #html: string;
  readonly #parts: RepeatedParts | undefined;
  readonly #builder: PageBuilder;
  /** Left to decode entities, it looks at text a character at a time and hands it over in small pieces. */
  readonly #parser = new Parser(this, { decodeEntities: false });
  readonly #recordings: Recording[] = [];
  readonly #recorded: RecordedPart[] = [];
  /** How far the page has been read, and how much of that the parser was not given. */
  #at = 0;
  #skipped = 0;
  #lastTagEnd = -1;
  #isInCode = false;

  constructor(html: string, content: Selector | undefined, parts?: RepeatedParts) {
    this.#html = html;
    this.#parts = parts;
    this.#builder = new PageBuilder(content, likelyRegions(html));
  }

  get hasGuessedRight(): boolean {
    return this.#builder.hasGuessedRight;
  }

  read(): RenderedPage {
    const html = this.#html;
    const lastCodeEnd = html.lastIndexOf('</pre>');
    LANDMARK.lastIndex = 0;
    for (let tag = LANDMARK.exec(html); tag && !this.#builder.isTooDeep; tag = LANDMARK.exec(html)) {
      this.#parseTo(LANDMARK.lastIndex);
      // It may have been in a script or a comment.
      if (this.#lastTagEnd !== this.#at) continue;
      if (tag[1] !== 'pre') this.#skipIfRepeated();
      else if (this.#at <= lastCodeEnd) this.#parseCode(html.indexOf('</pre>', this.#at));
      LANDMARK.lastIndex = this.#at;
    }
    this.#parseTo(html.length);
    this.#parser.end();
    if (this.hasGuessedRight) this.#parts?.add(html, this.#recorded);
    return this.#builder.finish();
  }

  onopentag(name: string, attributes: Attributes): void {
    this.#lastTagEnd = this.#parser.endIndex + this.#skipped + 1;
    this.#builder.open(name, attributes);
    if (this.#builder.isTooDeep) this.#parser.pause();
  }

  ontext(text: string): void {
    this.#builder.text(text);
  }

  oncomment(text: string): void {
    this.#builder.comment(text);
  }

  onclosetag(name: string, isImplied: boolean): void {
    if (this.#recordings.at(-1)?.mark.depth === this.#builder.depth) this.#endRecording(isImplied);
    this.#builder.close(name);
  }

  #parseTo(end: number): void {
    const piece = this.#html.slice(this.#at, end);
    this.#at = end;
    this.#parser.write(piece);
  }

  /** The spans that colour code are half of a docs site's elements, and mean nothing to any rule. */
  #parseCode(end: number): void {
    const code = this.#html.slice(this.#at, end);
    const plain = code.replace(HIGHLIGHTING, '');
    // A span that is more than colour, such as a line's anchor, needs its end tag.
    if (plain.includes('<span')) return;
    this.#isInCode = true;
    this.#parser.write(plain);
    this.#isInCode = false;
    this.#skipped += code.length - plain.length;
    this.#at = end;
  }

  #skipIfRepeated(): void {
    const context = this.#parts && this.#builder.contextOutsideContent();
    if (context === undefined) return;
    const key = context + keyAt(this.#html, this.#at);
    const part = this.#parts?.find(key, this.#html, this.#at);
    if (part === undefined) {
      if (this.#parts?.isWorthKeeping(key))
        this.#recordings.push({ key, start: this.#at, mark: this.#builder.mark() });
      return;
    }
    this.#builder.replay(part);
    const inside = part.html.lastIndexOf('</');
    this.#at += inside;
    this.#skipped += inside;
  }

  /** A part runs through its end tag, so that a longer element which starts alike is not taken for it. */
  #endRecording(isImplied: boolean): void {
    const recording = this.#recordings.pop();
    const held = recording && !isImplied && !this.#isInCode && this.#builder.since(recording.mark);
    if (!held) return;
    const { key, start } = recording;
    const end = this.#parser.endIndex + this.#skipped + 1;
    const html = this.#html.slice(start, end);
    if (/^<\/\w+>$/.test(html.slice(html.lastIndexOf('</')))) this.#recorded.push({ key, start, end, held });
  }
}
