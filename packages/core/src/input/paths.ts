// For paths that are tidy already, where '' is the top. They run for every file of a site, and node:path is slower.

export function inFolder(folder: string, name: string): string {
  return folder === '' || name === '' ? folder + name : `${folder}/${name}`;
}

export function folderOf(file: string): string {
  return file.slice(0, Math.max(file.lastIndexOf('/'), 0));
}

export function nameOf(file: string): string {
  return file.slice(file.lastIndexOf('/') + 1);
}

/** Whether a tidy relative path climbs out of its folder. */
export function leadsOut(file: string): boolean {
  return file === '..' || file.startsWith('../') || file.startsWith('/');
}
