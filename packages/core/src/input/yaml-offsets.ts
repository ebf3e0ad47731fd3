import { EVENT_ID, getScalarValue, type Event } from 'js-yaml';

export type KeyPath = readonly (string | number)[];

/** Where the key or item at `path` is written, or else its nearest ancestor. */
export function offsetOf(text: string, events: readonly Event[], path: KeyPath): number {
  let node = 1;
  let offset = startOf(events[node]) ?? 0;
  for (const step of path) {
    const children = childrenOf(events, node);
    const inMapping = events[node]?.type === EVENT_ID.MAPPING;
    const position = inMapping
      ? children.findIndex(
          (child, index) => index % 2 === 0 && scalarText(text, events[child]) === String(step),
        )
      : Number(step);
    const [named, value] = [children[position], children[inMapping ? position + 1 : position]];
    if (named === undefined || value === undefined) break;
    offset = startOf(events[named]) ?? offset;
    node = value;
  }
  return offset;
}

function childrenOf(events: readonly Event[], parent: number): number[] {
  const children: number[] = [];
  for (let at = parent + 1, depth = opensCollection(events[parent]) ? 1 : 0; depth > 0; at++) {
    if (events[at]?.type === EVENT_ID.POP) depth--;
    else if (depth === 1) children.push(at);
    if (opensCollection(events[at])) depth++;
  }
  return children;
}

function opensCollection(event: Event | undefined): boolean {
  return event?.type === EVENT_ID.MAPPING || event?.type === EVENT_ID.SEQUENCE;
}

function scalarText(text: string, event: Event | undefined): string | undefined {
  return event?.type === EVENT_ID.SCALAR ? getScalarValue(text, event) : undefined;
}

function startOf(event: Event | undefined): number | undefined {
  if (event?.type === EVENT_ID.SCALAR) return event.valueStart < 0 ? undefined : event.valueStart;
  if (event?.type === EVENT_ID.ALIAS) return event.anchorStart;
  return event && 'start' in event ? event.start : undefined;
}
