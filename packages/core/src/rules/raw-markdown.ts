import { NO_FAULT, type Cause, type PlacedFault } from './causes/cause.ts';
import { emphasisAcrossShortcode, unpairedBacktick } from './causes/unpaired-marks.ts';
import { unrenderedMarkdown } from './causes/unrendered-markdown.ts';
import type { Fault, Rule } from './engine/rule.ts';
import type { PageSubject } from './engine/subjects.ts';
import { MARKDOWN_PATTERNS } from './prose/markdown-patterns.ts';
import { proseSearch } from './prose/patterns.ts';
import type { Span } from './prose/prose.ts';
import { textFault, type FaultKind } from './prose/text-fault.ts';
import { lostFormatting } from './shape/lost-formatting.ts';
import { shortcodeTemplate } from './source/shortcode-template.ts';

const RAW_FENCE: FaultKind = {
  symptom: 'block',
  severity: 'blocking',
  marks: ['```', '~~~'],
  message:
    'A code fence shows as text. Put it on a line of its own after a blank line, and line it up with the text around it.',
};

const LOST_FORMATTING: FaultKind = {
  message:
    'These words were emphasis, code or a link before the change, and now their Markdown shows as text. Pair the marks around them, or restore the address or definition of the link.',
};

const searchProse = proseSearch(MARKDOWN_PATTERNS);

export const rawMarkdown: Rule = {
  name: 'raw-markdown',
  severity: 'warning',
  description: 'Markdown that shows as text',
  check: { page: shownMarkdown },
  explain,
};

function shownMarkdown(subject: PageSubject): Fault[] {
  const faults = [
    ...subject.prose.fences.map((span) => textFault(subject, RAW_FENCE, span)),
    ...searchProse(subject),
  ];
  const explained = new Set(faults.map(({ evidence }) => evidence?.kind === 'text' && evidence.span.block));
  const lost = lostFormatting(subject).filter(({ block }) => !explained.has(block));
  const marksAt = ({ block, start }: Span): string[] => [subject.prose.textOf(block).charAt(start)];
  return [
    ...lost.map((span) => textFault(subject, LOST_FORMATTING, span, { marks: marksAt(span) })),
    ...faults,
  ];
}

function explain(fault: PlacedFault): Cause | undefined {
  const { source, offset, isValue, evidence } = fault;
  if (!isValue && source.text[offset - 1] === '\\') return NO_FAULT;
  switch (evidence.symptom) {
    // These are mistyped, wherever they stand.
    case 'mistyped':
      return undefined;
    case 'backtick':
      return unrenderedMarkdown(fault) ?? unpairedBacktick(fault);
    case 'emphasis':
      return emphasisAcrossShortcode(fault) ?? unrenderedMarkdown(fault);
    case 'link':
      return unrenderedMarkdown(fault) ?? shortcodeInAddress(fault);
    default:
      return unrenderedMarkdown(fault);
  }
}

function shortcodeInAddress({ site, source, offset }: PlacedFault): Cause | undefined {
  const address = /^\]\([^()\s{]{0,300}(?=\{\{)/.exec(source.text.slice(offset, offset + 310))?.[0];
  const call = address === undefined ? undefined : source.callAt(offset + address.length);
  const isClosed = call && /^[^\s()]*\)/.test(source.text.slice(call.end, call.end + 300));
  if (!isClosed || !shortcodeTemplate(site, call.name)?.literal.includes('<')) return undefined;
  return {
    message: `A link shows as text, because the "${call.name}" shortcode puts HTML in its address. Write that part of the address out, or use a shortcode that gives plain text.`,
  };
}
