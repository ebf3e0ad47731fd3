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

  it('sees the smallest change of shade', () => {
    expect(comparePictures(picture(4, 4, 255), picture(4, 4, 254)).changedPixels).toBe(16);
  });
});
