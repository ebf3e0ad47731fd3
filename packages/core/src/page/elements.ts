// What HTML's elements mean to a reader.
import { decodeHTMLAttribute } from 'entities/decode';
import { detached } from '../text/plain.ts';
import type { Attributes } from '../text/selector.ts';
import type { Block } from './rendered-page.ts';
import type { Scope } from './scope.ts';

const INLINE_TAGS = new Set(
  `a abbr b bdi bdo big br cite code del dfn em font i img ins kbd mark q s samp small span strong sub sup time
   tt u var wbr`.split(/\s+/),
);
export const NO_CONTENT = new Set<string | undefined>(['title', 'style', 'button']);
export const NEVER_SHOWN = new Set('title desc script style template noscript iframe'.split(' '));
export const EMPHASIS = new Map<string, Block['emphasis'][number]['tag']>([
  ['strong', 'strong'],
  ['b', 'strong'],
  ['em', 'em'],
  ['i', 'em'],
  ['del', 'del'],
  ['s', 'del'],
]);
/** Content with no text. A script or a custom element may draw a whole page, as API references do. */
export const MEDIA_TAG: RegExp = /^(?:img|video|audio|iframe|object|embed|canvas|svg|script|input|redoc)$|-/;

/** An inline element that turns rules off is a block of its own, so that all of a block has the same rules. */
export function startsBlock(name: string, scope: Scope, outer: Scope): boolean {
  if (scope.ignored !== outer.ignored) return true;
  if (outer.isHeading && name === 'div') return false;
  return !INLINE_TAGS.has(name) && outer.mode !== 'preformatted';
}

/** A link that a script makes into a tab or a button, or one that is only there for its tooltip. */
export function isControl(link: Attributes, { isTabs }: Scope): boolean {
  if (link.href !== '' && !link.href?.startsWith('#')) return false;
  return (
    (link.href === '' && link.title !== undefined) ||
    isTabs ||
    /^(?:tab|button)$/.test(link.role ?? '') ||
    (link.onclick ?? link['data-toggle'] ?? link['data-bs-toggle']) !== undefined
  );
}

/** Detached, since it may be kept long after its page. */
export function decoded(attribute: string): string {
  return detached(attribute.includes('&') ? decodeHTMLAttribute(attribute) : attribute);
}

export function redirectOf(meta: Attributes): string | undefined {
  if (meta['http-equiv']?.toLowerCase() !== 'refresh') return undefined;
  return /^\s*\d\s*[;,]\s*(?:url\s*=\s*)?["']?([^"']+)/i.exec(decoded(meta.content ?? ''))?.[1];
}
