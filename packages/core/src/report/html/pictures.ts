import type { Review } from '../review.ts';
import { mostDifferentFirst } from '../wording.ts';

/** How many bytes of pictures the report holds. In the file they take a third more. */
export const PICTURE_BUDGET: number = 15 * 2 ** 20;

export type PictureReader = (file: string) => Buffer | undefined;

export interface Pictures {
  /** A `data:` URL for each file that the report holds. */
  inlined: Map<string, string>;
  isCut: boolean;
}

/** Spends the budget on the crops and the changed images, then on each page as it is now, and then as it was. */
export function inlinePictures({ pages, images }: Review, read: PictureReader): Pictures {
  const screenshots = mostDifferentFirst(pages).flatMap((page) => page.screenshots);
  const sets = [
    ...screenshots.flatMap(({ crops = [] }) => crops.map(({ before, after }) => [before.file, after.file])),
    ...Object.values(images ?? {}).flatMap((side) => Object.values(side).map((file) => [file])),
    ...screenshots.map(({ after }) => [after.file]),
    ...screenshots.map(({ before, difference }) =>
      before && difference ? [before.file, difference.file] : [],
    ),
  ];
  const inlined = new Map<string, string>();
  let room = PICTURE_BUDGET;
  let isCut = false;
  for (const set of sets) {
    const files = set.map((file) => ({ file, bytes: read(file) }));
    const size = files.reduce((sum, { bytes }) => sum + (bytes?.length ?? Infinity), 0);
    isCut ||= size > room;
    if (size > room) continue;
    room -= size;
    for (const { file, bytes } of files) {
      const type = file
        .slice(file.lastIndexOf('.') + 1)
        .replace('svg', 'svg+xml')
        .replace('jpg', 'jpeg');
      inlined.set(file, `data:image/${type};base64,${bytes?.toString('base64')}`);
    }
  }
  return { inlined, isCut };
}
