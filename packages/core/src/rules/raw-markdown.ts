import type { Cause, PlacedFault } from './causes/cause.ts';
import { emphasisAcrossShortcode, unpairedBacktick } from './causes/unpaired-marks.ts';
import { unrenderedMarkdown } from './causes/unrendered-markdown.ts';
import type { Rule } from './engine/rule.ts';
import { MARKDOWN_PATTERNS } from './prose/markdown-patterns.ts';
import { proseSearch } from './prose/patterns.ts';
import { textFault, type FaultKind } from './prose/text-fault.ts';
import { shortcodeTemplate } from './source/shortcode-template.ts';

const RAW_FENCE: FaultKind = {
  symptom: 'block',
  severity: 'blocking',
  marks: ['```', '~~~'],
  message:
    'A code fence shows as text. Put it on a line of its own after a blank line, and line it up with the text around it.',
};

const searchProse = proseSearch(MARKDOWN_PATTERNS);

export const rawMarkdown: Rule = {
  name: 'raw-markdown',
  severity: 'warning',
  description: 'Markdown that shows as text',
  check: {
    page: (subject) => [
      ...subject.prose.fences.map((span) => textFault(subject, RAW_FENCE, span)),
      ...searchProse(subject),
    ],
  },
  explain,
};

function explain(fault: PlacedFault): Cause | undefined {
  switch (fault.evidence.symptom) {
    // These are mistyped, wherever they stand.
    case 'swapped':
    case 'unspaced':
    case 'attribute':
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
