import { onTestFinished } from 'vitest';
import type { Files } from './files.ts';
import { PreviewServer, type PreviewOptions } from './preview-server.ts';

/** A loopback preview that closes with the test. */
export async function previewForTest(files: Files, options?: PreviewOptions): Promise<PreviewServer> {
  const preview = await PreviewServer.start(files, options);
  onTestFinished(() => preview.close());
  return preview;
}
