import type { Size } from '@docs-review/core/report/review';
import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';

/** Fills what only one of two pictures covers, so that it counts as changed. */
const UNCOVERED = Buffer.from([255, 0, 254, 255]);

export interface Difference {
  changedPixels: number;
  /** The changed pixels in red, over a faint copy of the page. Absent when none changed. */
  png?: Buffer;
}

/** Pictures of different sizes are compared from their top left corners. */
export function comparePictures(before: Buffer, after: Buffer): Difference {
  if (before.equals(after)) return { changedPixels: 0 };
  const [first, second] = [PNG.sync.read(before), PNG.sync.read(after)];
  const size = { width: Math.max(first.width, second.width), height: Math.max(first.height, second.height) };
  const picture = new PNG(size);
  // One browser drew both, so no difference is noise: a slightly other shade is a change too.
  const exact = { threshold: 0, includeAA: true, alpha: 0.2 };
  const changedPixels = pixelmatch(
    padded(second, size),
    padded(first, size),
    picture.data,
    size.width,
    size.height,
    exact,
  );
  return changedPixels === 0
    ? { changedPixels }
    : { changedPixels, png: PNG.sync.write(picture, { filterType: 2 }) };
}

/** A PNG's header has its size at a fixed place. */
export function sizeOfPicture(png: Buffer): Size {
  return { width: png.readUInt32BE(16), height: png.readUInt32BE(20) };
}

function padded(picture: PNG, size: Size): Buffer {
  if (picture.width === size.width && picture.height === size.height) return picture.data;
  const larger = new PNG(size);
  larger.data.fill(UNCOVERED);
  PNG.bitblt(picture, larger, 0, 0, picture.width, picture.height, 0, 0);
  return larger.data;
}
