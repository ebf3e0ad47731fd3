import type { Site } from '../hugo/site.ts';
import type { Change } from './change.ts';

/** Where the page of a changed file is now, after a rename or a new `slug`. */
export function newUrlOf(site: Site, { files }: Change, file: string): string | undefined {
  const rename = files.find(
    ({ status, previous_filename }) => status === 'renamed' && previous_filename === file,
  );
  return site.pageOf(rename?.filename ?? file)?.url;
}
