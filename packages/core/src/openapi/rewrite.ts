import type { LeftPlaceholder } from '../rules/engine/subjects.ts';
import { applyEdits, type Edit, type Span } from '../input/edits.ts';
import type { Placeholder } from './placeholder.ts';
import { fieldOf, jsonPath } from './scalars.ts';
import { sourceMap } from './source-map.ts';
import type { Spec } from './spec.ts';

export interface Rewrite {
  bytes: Buffer;
  /** How many placeholders were replaced. */
  rewritten: number;
  /** Placeholders that were left where the writer may not expect it. */
  left: LeftPlaceholder[];
}

/** Replaces the placeholders in a spec's text with `productPath`. Every line keeps its number. */
export function rewriteSpec(spec: Spec, placeholder: Placeholder, productPath: string): Rewrite {
  const folders = productPath.slice(1);
  const edits: Edit[][] = [];
  const left: LeftPlaceholder[] = [];
  for (const { event, value, uses } of spec.scalars) {
    if (!uses.text && !uses.other) continue;
    // A product's path may itself start with the placeholder, and must not grow on every run.
    const isDone = (at: number): boolean =>
      folders.length >= placeholder.name.length && value.startsWith(`${folders}/`, at);
    const offsets = placeholder.offsetsIn(value).filter((at) => !isDone(at));
    if (offsets.length === 0) continue;
    const spanOf = sourceMap(spec.text, event, value);
    for (const at of offsets) {
      if (uses.text && !uses.data) {
        const path = value[at - 1] === '/' ? folders : productPath;
        edits.push(replacing(spanOf, at, placeholder.name.length, path, spec.text));
      } else {
        left.push({
          placeholder: placeholder.written,
          because: uses.text
            ? { sharedWith: jsonPath(uses.data) }
            : { field: fieldOf(uses.other), fields: spec.fields },
          place: {
            file: spec.file,
            line: spec.lineOf(spanOf(at).start),
            path: jsonPath(uses.text ?? uses.other),
          },
          link: /^[^\s)"'<>`]{0,500}/.exec(value.slice(value[at - 1] === '/' ? at - 1 : at))?.[0],
        });
      }
    }
  }
  return { bytes: applyEdits(spec.bytes, spec.text, edits.flat()), rewritten: edits.length, left };
}

/** One edit, or several where an escaped line break splits the placeholder: the break stays. */
function replacing(
  spanOf: (index: number) => Span,
  from: number,
  length: number,
  path: string,
  text: string,
): Edit[] {
  const escapesSlashes = text.startsWith('\\/', spanOf(from + length).start);
  const replacement = escapesSlashes ? path.replaceAll('/', '\\/') : path;
  const edits: Edit[] = [];
  for (let index = from; index < from + length; index++) {
    const span = spanOf(index);
    const last = edits.at(-1);
    if (last?.end === span.start) last.end = span.end;
    else edits.push({ ...span, replacement: last ? '' : replacement });
  }
  return edits;
}
