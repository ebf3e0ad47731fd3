import type { Finding } from '../rules/engine/finding.ts';
import type { Root } from '../input/root.ts';
import { htmlReport } from './html/report.ts';
import type { SourceLinker } from './links.ts';
import type { Review } from './review.ts';

/** Into the folder that already holds the review's screenshots. The page holds its own pictures. Returns its absolute path. */
export function writeReport(folder: Root, review: Review, sourceLink?: SourceLinker): string {
  folder.write(
    'index.html',
    htmlReport(review, { sourceLink, readPicture: (file) => folder.readBytes(file) }),
  );
  return folder.resolve('index.html');
}

/** Returns the file's absolute path. */
export function writeFindings(folder: Root, findings: readonly Finding[]): string {
  folder.write('findings.json', `${JSON.stringify(findings, null, 2)}\n`);
  return folder.resolve('findings.json');
}
