import type { Size } from '@docs-review/core/report/review';
import { PNG } from 'pngjs';

/** Pixels as little-endian numbers: alpha, blue, green, red. */
const RED = 0xff0000ff;
const FAINT = 0xffc0c0c0;

/** Rows that differ belong to one crop when fewer than this lie between them. */
const MAX_GAP = 160;
const MARGIN = 60;
/** So many blank columns part two columns of a page, and never two words. */
const GUTTER = 28;
const MIN_CROP_WIDTH = 560;
const MAX_CROP_HEIGHT = 560;
const MAX_CROPS = 3;
/** The edge of a curve may come out this many shades apart on a page of another height. Nobody can see that. */
const MAX_UNSEEN_SHADES = 2;

export interface Difference {
  changedPixels: number;
  /** The changed pixels in red, over a faint copy of the page. Absent when none changed. */
  png?: Buffer;
  /** The first places where pixels differ, cut out of both pictures. */
  crops: { before: Buffer; after: Buffer }[];
}

interface Pixels extends Size {
  data: Uint32Array;
}

/** The ends are not part of it. */
interface Box {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/**
 * One browser drew both pictures, so a slightly other shade is a change too.
 * Pictures of different sizes are compared from their top left corners, and what only one covers has changed.
 */
export function comparePictures(beforePng: Buffer, afterPng: Buffer): Difference {
  if (beforePng.equals(afterPng)) return { changedPixels: 0, crops: [] };
  const [before, after] = [decode(beforePng), decode(afterPng)];
  const [width, height] = [Math.max(before.width, after.width), Math.max(before.height, after.height)];
  const data = new Uint32Array(width * height).fill(RED);
  const all: (Box & { isVisible: boolean })[] = [];
  let changedPixels = 0;
  for (let y = 0; y < height; y++) {
    const { changed, left, right, isVisible } = compareRows(
      rowOf(before, y),
      rowOf(after, y),
      rowOf({ width, height, data }, y),
    );
    if (changed === 0) continue;
    changedPixels += changed;
    const box = all.at(-1);
    if (box === undefined || y - box.bottom > MAX_GAP)
      all.push({ top: y, bottom: y + 1, left, right, isVisible });
    else {
      box.bottom = y + 1;
      box.isVisible ||= isVisible;
      // Only the rows that the crop will show have a say in its width.
      if (y - box.top < MAX_CROP_HEIGHT)
        Object.assign(box, { left: Math.min(box.left, left), right: Math.max(box.right, right) });
    }
  }
  if (changedPixels === 0) return { changedPixels, crops: [] };
  const boxes = all.some(({ isVisible }) => isVisible) ? all.filter(({ isVisible }) => isVisible) : all;
  // Below text that grew or shrank, every row differs only because it moved.
  const moved =
    before.height === after.height
      ? -1
      : boxes.findIndex(({ top, bottom }) => bottom - top > MAX_CROP_HEIGHT);
  const crops = boxes
    .slice(0, moved === -1 ? MAX_CROPS : Math.min(moved + 1, MAX_CROPS))
    .map((box) => toGutters(box, [before, after]))
    .map((box) => ({ before: crop(before, box), after: crop(after, box) }));
  return { changedPixels, png: encode({ width, height, data }), crops };
}

/** A PNG's header has its size at a fixed place. */
export function sizeOfPicture(png: Buffer): Size {
  return { width: png.readUInt32BE(16), height: png.readUInt32BE(20) };
}

/** Draws the pixels that are the same faintly into `drawn`, and tells how many others there are, and where. */
function compareRows(
  before: Uint32Array,
  after: Uint32Array,
  drawn: Uint32Array,
): { changed: number; left: number; right: number; isVisible: boolean } {
  const shared = Math.min(before.length, after.length);
  let [changed, left, right] = [drawn.length - shared, shared, 0];
  let isVisible = changed > 0;
  for (let x = 0; x < shared; x++) {
    const pixel = after[x] ?? 0;
    if (pixel === before[x]) drawn[x] = FAINT | (pixel >>> 2);
    else {
      changed++;
      isVisible ||= shadesApart(pixel, before[x] ?? 0) > MAX_UNSEEN_SHADES;
      if (x < left) left = x;
      right = x + 1;
    }
  }
  return { changed, left, right: shared < drawn.length ? drawn.length : right, isVisible };
}

function shadesApart(one: number, other: number): number {
  return Math.max(...[0, 8, 16].map((shift) => Math.abs(((one >> shift) & 255) - ((other >> shift) & 255))));
}

/** Widens a box to the blank strip on each side, so that its lines of text are shown whole. */
function toGutters(box: Box, pictures: readonly Pixels[]): Box {
  const bottom = Math.min(box.bottom, box.top + MAX_CROP_HEIGHT);
  const hasEdge = (x: number): boolean =>
    pictures.some(({ width, height, data }) => {
      for (let y = box.top; y < Math.min(bottom, height); y++)
        if (data[y * width + x] !== data[y * width + x - 1]) return true;
      return false;
    });
  const width = Math.min(...pictures.map((picture) => picture.width));
  const widen = (x: number, by: 1 | -1): number => {
    for (let blank = 0; blank < GUTTER && x > 0 && x < width; x += by) blank = hasEdge(x) ? 0 : blank + 1;
    return x;
  };
  return { ...box, left: widen(box.left, -1), right: widen(box.right, 1) };
}

/** The box with a margin, moved inside the picture where it would stick out. */
function crop(picture: Pixels, box: Box): Buffer {
  const width = Math.min(Math.max(box.right - box.left, MIN_CROP_WIDTH), picture.width);
  const height = Math.min(box.bottom - box.top + 2 * MARGIN, MAX_CROP_HEIGHT, picture.height);
  const within = (start: number, last: number): number => Math.max(0, Math.min(start, last));
  const left = within((box.left + box.right - width) >> 1, picture.width - width);
  const top = within(box.top - MARGIN, picture.height - height);
  const data = new Uint32Array(width * height);
  for (let y = 0; y < height; y++) data.set(rowOf(picture, top + y).subarray(left, left + width), y * width);
  return encode({ width, height, data });
}

/** Empty below the picture. */
function rowOf({ width, data }: Pixels, y: number): Uint32Array {
  return data.subarray(y * width, (y + 1) * width);
}

function decode(png: Buffer): Pixels {
  const { width, height, data } = PNG.sync.read(png, { checkCRC: false });
  return { width, height, data: new Uint32Array(data.buffer, data.byteOffset, width * height) };
}

/** A page is mostly flat colour and repeated letters, which plain deflate packs well without PNG's slow filters. */
function encode({ width, height, data }: Pixels): Buffer {
  const picture = Object.assign(new PNG(), { width, height, data: Buffer.from(data.buffer) });
  return PNG.sync.write(picture, { filterType: 0, deflateLevel: 3, deflateStrategy: 0 });
}
