import type { Block } from '../page/rendered-page.ts';
import { detached } from '../text/plain.ts';
import { faultyFence } from './causes/faulty-fence.ts';
import type { Fault, Rule } from './engine/rule.ts';
import type { PageSubject } from './engine/subjects.ts';
import { textFault, type FaultKind } from './prose/text-fault.ts';
import { markdownOf } from './source/markdown-file.ts';
import { openFencesIn } from './source/open-fences.ts';
import { wordsIn } from './source/shown-words.ts';

const MESSAGE =
  'Text shows inside a code block. Check that the fence above it is closed, and that the text is not indented too far.';
const STRAY_FENCE: FaultKind = { symptom: 'fence', message: MESSAGE };
const MARKDOWN_IN_CODE: FaultKind = { symptom: 'prose', message: MESSAGE, needsCause: true };
const SENTENCE_IN_CODE: FaultKind = { symptom: 'sentence', message: MESSAGE, needsCause: true };
const FORMER_PROSE: FaultKind = { symptom: 'former', message: MESSAGE, needsCause: true };
const COMMENT_IN_CODE: FaultKind = {
  symptom: 'comment',
  severity: 'warning',
  onlyIfNew: true,
  message:
    'An HTML comment shows inside this code block. Move it outside the fences, or close the block above it.',
};

/** Only for speed: a code block with none of these has nothing that the patterns below match. */
const HINT = /``|~~~|\]\(|\*\*|\[!|<!--|`[ .,]|-- ?\|/;
const FENCE =
  /^[ \t>]{0,40}(?:`{3,9}|~~~)(?: ?(?<info>[a-z{][^`\n]{0,200}))?[ \t]*$|^[ \t]{0,40}``[ \t]*$|(?<=[^\s`])```(?=\n\s*\S)/gim;
/** Markdown, on a line that is no comment of the code's own language. */
const MARKDOWN = [
  /(?<=^|[ (!*_])\[[^[\]\n]{2,200}\]\((?:https?:|[./#]|[\w-]{1,80}[/.])[^\s()]{0,300}\)/m,
  /(?<=^|[ (])\*\*\p{L}[^*\n]{1,200}(?<! )\*\*(?![\w/])/mu,
  /(?<=^[ \t]{0,40}> ?)\[![a-z]{3,9}\]/im,
  /(?<=^\s{0,40})\| [^|\n]{1,80}\|.{1,300}\r?\n[ \t]{0,40}\|[ :]{0,2}--[-:| ]{1,300}\r?\n/,
  /(?<=^[ \t]{0,40}(?:[-*] |\d{1,2}\. )?)\p{Lu}\p{Ll}{1,20}(?: \p{Ll}{1,20}){1,20} `[^`\n]{1,80}`[ .,]/mu,
];
/** A heading, or the start of a sentence after a blank line. Output has these too, so only an open fence proves them. */
const PARAGRAPH =
  /(?<=(?:^|\n)[ \t\r]{0,40}\n[ \t]{0,40})(?:#{2,6} \p{L}|\p{Lu}\p{Ll}{0,20},? \p{L}|\p{Lu}\p{Ll}{1,20}\.\s|\p{Lo}{2}|[-*] \p{Lu}|\d\. \p{Lu})|(?<=\n)#{2,6} \p{Lu}/u;
const CODE_COMMENT = /^\s*(?:#(?!#+ )|\/\/|\/?\*(?![* ]\w)|--|;)|\s(?:#|\/\/) /;
const HTML_COMMENT = /(?<=^[ \t]{0,40})<!--[^\n]{1,200}-->[ \t]*$/m;
/** These may show Markdown on purpose. */
const TEXT_LANGUAGE =
  /^(?:md|mdx|markdown|te?xt|plain(?:text)?|none|diff|rst|ya?ml|toml|json)$|html|template/;
const MIN_SENTENCE_WORDS = 4;

interface Symptom {
  kind: FaultKind;
  start: number;
  end: number;
}

export const swallowedText: Rule = {
  name: 'swallowed-text',
  severity: 'blocking',
  description: 'text that an open fence or too much indentation turned into code',
  check: { page: swallowed },
  explain: faultyFence,
};

function swallowed(subject: PageSubject): Fault[] {
  const lost = lostProse(subject);
  return subject.page.blocks.flatMap((code, block) => {
    if (code.language === undefined) return [];
    const hasMarks = HINT.test(code.text);
    const symptom =
      (hasMarks ? strayFence(code) : undefined) ??
      formerProse(code, lost, subject) ??
      (hasMarks ? (markdownIn(code) ?? commentIn(code)) : undefined) ??
      paragraphIn(code, subject);
    if (symptom === undefined) return [];
    const { kind, start, end } = symptom;
    return textFault(subject, kind, { block, start, end }, { swallowed: detached(code.text) });
  });
}

/** A lesson about fences shows them in pairs. */
function strayFence({ text, language = '' }: Block): Symptom | undefined {
  const fences = [...text.matchAll(FENCE)];
  const [first] = fences;
  if (first === undefined) return undefined;
  const start = first.index + first[0].search(/[`~]/);
  const isPaired =
    fences.length % 2 === 0 && fences.every(({ groups }, index) => index % 2 === 0 || !groups?.info);
  if (isPaired && language !== '') return undefined;
  const isProven = !isPaired && language !== '' && !TEXT_LANGUAGE.test(language) && first[0].includes('```');
  // All the rest of the block is this one fault, whatever else shows in it.
  return { kind: { ...STRAY_FENCE, needsCause: !isProven }, start, end: text.length };
}

function markdownIn({ text, language = '' }: Block): Symptom | undefined {
  if (TEXT_LANGUAGE.test(language) || /^\s*<[a-z]/.test(text)) return undefined;
  const prose = text.replace(/.+/g, (line) => (CODE_COMMENT.test(line) ? ' '.repeat(line.length) : line));
  const [first] = MARKDOWN.map((pattern) => pattern.exec(prose))
    .filter((match) => match !== null)
    .sort((a, b) => a.index - b.index);
  return first && { kind: MARKDOWN_IN_CODE, start: first.index, end: first.index + first[0].length };
}

function paragraphIn({ text }: Block, { site, url }: PageSubject): Symptom | undefined {
  const start = /(?:^|\n)[ \t\r]*\n|\n##/.test(text) ? text.search(PARAGRAPH) : -1;
  return start !== -1 && markdownOf(site, url).some((source) => openFencesIn(source).size > 0)
    ? { kind: SENTENCE_IN_CODE, start, end: text.length }
    : undefined;
}

function commentIn({ text, language = '' }: Block): Symptom | undefined {
  const comment = HTML_COMMENT.exec(text);
  if (
    comment === null ||
    language === '' ||
    /^(?:md|markdown|te?xt)$|ml|svg|vue|template/.test(language) ||
    /<\/?[a-z][^<>]*\/>|<\//.test(text)
  )
    return undefined;
  return {
    kind: { ...COMMENT_IN_CODE, marks: ['<!--'] },
    start: comment.index,
    end: comment.index + comment[0].length,
  };
}

/** The sentences, headings and list items that the page had before the change, and no longer has as prose. */
function lostProse({ page, before }: PageSubject): Block[] {
  if (before === undefined) return [];
  const kept = new Set(page.blocks.map(({ text, language }) => (language === undefined ? text : '')));
  return before.blocks.filter(
    ({ text, tag, language, code }) =>
      language === undefined &&
      !kept.has(text) &&
      code[0]?.[1] !== text.length &&
      (/^(?:h\d|li)$/.test(tag) || /^\s*\P{Ll}.*[.:!?。：]\s*$/su.test(text)),
  );
}

function formerProse({ text }: Block, lost: readonly Block[], { before }: PageSubject): Symptom | undefined {
  if (lost.length === 0 || before?.blocks.some((old) => old.text === text && old.language !== undefined))
    return undefined;
  const starts = lost.map((old) =>
    wordsIn(old.text).trim().split(' ').slice(0, MIN_SENTENCE_WORDS).join(' '),
  );
  for (const { index, 0: line } of text.matchAll(/[\p{L}\p{N}].*/gu)) {
    const words = wordsIn(line);
    const lead = text.slice(text.lastIndexOf('\n', index) + 1, index);
    const old = lost[starts.findIndex((start) => start !== '' && words.startsWith(` ${start} `))];
    if (old === undefined || CODE_COMMENT.test(lead)) continue;
    // Writers also move a list of values into a code block on purpose.
    const kind = old.tag === 'li' ? MARKDOWN_IN_CODE : FORMER_PROSE;
    return { kind, start: index, end: index + line.length };
  }
  return undefined;
}
