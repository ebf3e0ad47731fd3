import type { Cause, PlacedFault } from './causes/cause.ts';
import type { Fault, Rule } from './engine/rule.ts';
import type { PageSubject } from './engine/subjects.ts';
import { residueFault } from './links/link-fault.ts';
import { anyOf, proseSearch, searchTitle, type Pattern } from './prose/patterns.ts';
import { blockFault, type FaultKind } from './prose/text-fault.ts';

const SHORTCODE_PATTERNS: readonly Pattern[] = [
  {
    symptom: 'unrun',
    hint: /\{\{/,
    pattern: /\{\{[<%]\s{0,9}\/?\s{0,9}[\p{L}_][^{}]{0,300}(?:\}\}?)?/gu,
    message:
      'A shortcode shows as text. Hugo does not run it in front matter or when it is escaped: write the words out, or put it in backticks if it is an example.',
  },
  {
    hint: /\{/,
    pattern: anyOf(
      /\{\{ {0,3}[a-z][a-z\d]{0,40}[/-][a-z][\w/-]{0,80} {0,3}\}\}/,
      /\{\{? {0,3}[<%] {0,3}\/?[a-z][^{}\n]{0,200}(?:>\}|%\}\})\}?/,
      /\{\{ {0,3}\/?[a-z][^{}\n]{0,200}[>%]\}\}/,
    ),
    marks: ['{'],
    message: 'A mistyped shortcode shows as text. Write it like {{< name >}} or {{% name %}}.',
  },
  {
    hint: /HAHAHUGO/,
    pattern: /HAHAHUGOSHORTCODE[\w-]{0,40}/g,
    marks: ['{{'],
    message:
      "Hugo's placeholder for a shortcode shows. Move the shortcode out of the heading or link that it is in.",
  },
];

const IN_HEADING_ID: FaultKind = {
  symptom: 'id',
  severity: 'warning',
  message:
    "Hugo puts a placeholder for this heading's shortcode in the heading's id or in the table of contents, and it changes as the page is edited. Call the shortcode with {{% %}}, or write the words out.",
};
const PLACEHOLDER = /hahahugoshortcode/i;

const SHORTCODE_TAG = /^\{\{[<%] ?(\/?) ?([\w/-]+)/;
const searchProse = proseSearch(SHORTCODE_PATTERNS);

export const rawShortcode: Rule = {
  name: 'raw-shortcode',
  severity: 'blocking',
  description: 'a shortcode that shows as text',
  check: {
    link: (subject) => (subject.verdict.status === 'shortcode' ? [residueFault(subject)] : []),

    page: (subject) => [
      ...searchTitle(subject, SHORTCODE_PATTERNS),
      ...withoutEndTags(searchProse(subject)),
      ...placeholdersInIds(subject),
    ],
  },
  explain: unrunShortcode,
};

/** A shortcode's end tag is part of the fault that its start tag began. */
function withoutEndTags(faults: readonly Fault[]): Fault[] {
  const opened = new Set<string>();
  return faults.filter(({ evidence }) => {
    const [, slash, name] = SHORTCODE_TAG.exec(evidence?.kind === 'text' ? evidence.fault : '') ?? [];
    if (name === undefined) return true;
    if (slash) return !opened.has(name);
    opened.add(name);
    return true;
  });
}

/** A heading with an id of its own still has the placeholder in its entry in the table of contents. */
function placeholdersInIds(subject: PageSubject): Fault[] {
  const { blocks, references, anchors } = subject.page;
  const ids = new Set(anchors.filter((id) => PLACEHOLDER.test(id)));
  for (const { href, text } of references)
    if (href.startsWith('#') && PLACEHOLDER.test(text)) ids.add(href.slice(1));
  if (ids.size === 0) return [];
  return blocks.flatMap(({ id, text }, block) =>
    id !== undefined && ids.delete(id) && !PLACEHOLDER.test(text)
      ? blockFault(subject, IN_HEADING_ID, block)
      : [],
  );
}

function unrunShortcode({ source, offset, isValue, evidence }: PlacedFault): Cause | undefined {
  if (evidence.symptom !== 'unrun') return undefined;
  if (isValue)
    return {
      message:
        'Hugo does not run shortcodes in front matter or data, so this one shows as text. Write the words out.',
    };
  const isEscaped = /^\{\{(?:\\|[<%] ?\/\*|&lt;)/.test(source.text.slice(offset, offset + 6));
  const message =
    'This shortcode is escaped, so it shows as text. Remove the backslash or the /* */ to run it, or put it in backticks if it is an example.';
  return isEscaped ? { message } : undefined;
}
