import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { comparePictures, sizeOfPicture } from './pixel-diff.ts';

function picture(width, height, shade = 255) {
  const png = new PNG({ width, height });
  png.data.fill(Buffer.from([shade, shade, shade, 255]));
  return PNG.sync.write(png);
}

describe('comparing screenshots', () => {
  it('counts only the extra row of a page that is one pixel taller', () => {
    const { changedPixels, png } = comparePictures(picture(30, 20), picture(30, 21));
    expect([changedPixels, sizeOfPicture(png)]).toEqual([30, { width: 30, height: 21 }]);
  });

  it('crops to each place that differs, far down a long page', () => {
    const dotted = PNG.sync.read(picture(1280, 3000));
    for (const [x, y] of [
      [1200, 1500],
      [10, 2990],
    ])
      dotted.data.set([0, 0, 255, 255], 4 * (y * 1280 + x));
    const { crops } = comparePictures(picture(1280, 3000), PNG.sync.write(dotted));
    const hasDot = (png) => PNG.sync.read(png).data.includes(Buffer.from([0, 0, 255, 255]));
    expect(crops.map(({ before, after }) => [hasDot(before), hasDot(after)])).toEqual([
      [false, true],
      [false, true],
    ]);
    expect(
      crops
        .map(({ after }) => sizeOfPicture(after))
        .filter(({ width, height }) => width > 640 || height > 200),
    ).toEqual([]);
  });

  it('shows the whole line in which a word changed, and not the column beside it', () => {
    const withWords = (last) => {
      const png = PNG.sync.read(picture(1280, 200));
      const word = (x, colour) => png.data.set(colour, 4 * (100 * 1280 + x));
      word(200, [0, 255, 0, 255]);
      word(300, [0, 0, 255, 255]);
      for (let x = 310; x < 1100; x += 10) word(x, [0, 0, 0, 255]);
      word(1100, last);
      return PNG.sync.write(png);
    };
    const [{ after }] = comparePictures(withWords([0, 0, 0, 255]), withWords([255, 0, 0, 255])).crops;
    const pixels = new Set(PNG.sync.read(after).data.toString('hex').match(/.{8}/g));
    expect(['00ff00ff', '0000ffff', 'ff0000ff'].map((colour) => pixels.has(colour))).toEqual([
      false,
      true,
      true,
    ]);
  });

  it('spends no crop on a shade that nobody can see, where something visible changed too', () => {
    const after = PNG.sync.read(picture(100, 1000));
    after.data.set([254, 255, 255, 255], 4 * 100 * 100);
    after.data.set([0, 0, 255, 255], 4 * 100 * 900);
    const { changedPixels, crops } = comparePictures(picture(100, 1000), PNG.sync.write(after));
    expect([changedPixels, crops.length]).toEqual([2, 1]);
    expect(PNG.sync.read(crops[0].after).data.includes(Buffer.from([0, 0, 255, 255]))).toBe(true);
  });

  it('sees the smallest change of shade', () => {
    expect(comparePictures(picture(4, 4, 255), picture(4, 4, 254)).changedPixels).toBe(16);
  });
});
