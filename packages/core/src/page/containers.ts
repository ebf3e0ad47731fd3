import type { Attributes } from '../text/selector.ts';
import type { Container } from './rendered-page.ts';

const KINDS = new Map<string, Container['kind']>([
  ['ul', 'list'],
  ['ol', 'list'],
  ['dl', 'list'],
  ['li', 'item'],
  ['dd', 'item'],
  ['blockquote', 'quote'],
  ['details', 'details'],
  ['table', 'table'],
  ['tr', 'row'],
  ['td', 'cell'],
  ['th', 'cell'],
]);
const COUNTED = new Set<Container['kind']>(['item', 'row', 'cell']);

const CALLOUT_TAGS = new Set(['div', 'aside', 'blockquote', 'section']);
const CALLOUT_TYPE = /(?:^|[\s-])(note|tip|hint|info|important|warn(?:ing)?|caution|danger|success)(?:\s|$)/;
const CALLOUT = /(?:^|\s)(?:\w+-)?(alert|admonition|callout|notice)(?:\s|$)/;
const TAB = /(?:^|\s)(?:[\w-]+-)?tab(?:s_+|bed-|-)?(?:content|pane|panel|block)(?:\s|$)/;

/** The container that an element starts, or else the one that it is in. */
export function containerOf(
  parent: Container | undefined,
  tag: string,
  attributes: Attributes,
): Container | undefined {
  const type = CALLOUT_TAGS.has(tag) ? calloutType(attributes) : undefined;
  const kind = type === undefined ? (KINDS.get(tag) ?? tabKind(attributes)) : 'callout';
  if (kind === undefined) return parent;
  const index = parent && COUNTED.has(kind) ? parent.size++ : 0;
  const start = tag === 'ol' ? Number.parseInt(attributes.start ?? '1') : undefined;
  return { kind, tag, parent, index, size: 0, start: Number.isNaN(start) ? 1 : start, type };
}

function tabKind({ class: classes, role }: Attributes): 'tab' | undefined {
  return role === 'tabpanel' || (classes?.includes('tab') && TAB.test(classes)) ? 'tab' : undefined;
}

function calloutType({ class: classes, role }: Attributes): string | undefined {
  const named = classes === undefined ? undefined : (CALLOUT_TYPE.exec(classes) ?? CALLOUT.exec(classes));
  return named?.[1] ?? (role === 'alert' || role === 'note' ? role : undefined);
}
