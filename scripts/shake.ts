import { minify } from 'terser';

/**
 * Drops the functions that nothing calls, and changes no name. ncc does that only when it minifies, and
 * parsing a library's unused code is a good part of the command's start-up.
 */
export async function withoutUnusedCode(code: string): Promise<string> {
  const result = await minify(code, {
    compress: { defaults: false, unused: true, side_effects: true, passes: 3 },
    mangle: false,
    format: { beautify: true, indent_level: 2, ascii_only: true, comments: /CONCATENATED MODULE/ },
  });
  return `${result.code}\n`;
}
