import { boolCoreTag, defineScalarTag, FAILSAFE_SCHEMA, NOT_RESOLVED, nullCoreTag } from 'js-yaml';
import { parse as parseToml, TomlError } from 'smol-toml';
import { InputError } from '../input/input-error.ts';
import { lineAt } from '../input/lines.ts';
import { refuseMalformedJson } from '../input/strict-json.ts';
import { nbspMistake } from '../input/yaml-events.ts';
import { isMapping, parseYaml } from '../input/yaml.ts';
import { asSettings, asWords, type Settings } from './values.ts';

export type Format = 'yaml' | 'toml' | 'json' | 'org';

export interface SettingsOptions {
  /** The line of the file on which the text starts. */
  firstLine?: number;
  /** Hugo has done so in YAML since 0.152. Otherwise the last one wins, as it did before. */
  refuseDuplicateKeys?: boolean;
}

/** A YAML number as Hugo reads it: `010` is octal, `1_000` is a number, and `1e3` and `08` are text. */
function readNumber(source: string): number | bigint | typeof NOT_RESOLVED {
  const sign = source.startsWith('-') ? '-' : '';
  const digits = source.replace(/^[+-]|_/g, '').replace(/^0(?=\d+$)/, '0o');
  if (/^(\d+\.\d*|\.\d+)(e[+-]?\d+)?$/i.test(digits)) return Number(sign + digits);
  if (!/^(\d{1,20}|0x[\da-fA-F]{1,16}|0o[0-7]{1,22}|0b[01]{1,64})$/.test(digits)) return NOT_RESOLVED;
  const whole = sign ? -BigInt(digits) : BigInt(digits);
  return Number.isSafeInteger(Number(whole)) ? Number(whole) : whole;
}

// It has no merge key, because `asSettings` merges in Hugo's order.
const HUGO_SCHEMA = FAILSAFE_SCHEMA.withTags(
  nullCoreTag,
  boolCoreTag,
  defineScalarTag('tag:yaml.org,2002:float', {
    implicit: true,
    implicitFirstChars: [...'+-.0123456789'],
    resolve: readNumber,
    identify: () => false,
  }),
);

/** Reads a configuration file or front matter as Hugo does. */
export function parseSettings(
  text: string,
  format: Format,
  file: string,
  options: SettingsOptions = {},
): Settings {
  const { firstLine = 1, refuseDuplicateKeys = false } = options;
  if (format === 'org') return readOrg(text);
  if (format === 'toml') return asSettings(readToml(text, file, firstLine));
  if (format === 'json') refuseMalformedJson(text, file, firstLine);
  // JSON is YAML too, and that parser holds it to the limits.
  const document = parseYaml(text, file, {
    schema: format === 'yaml' ? HUGO_SCHEMA : undefined,
    likeHugo: true,
    allowDuplicateKeys: format === 'json' || !refuseDuplicateKeys,
    firstLine,
  });
  if (document.value === undefined || isMapping(document.value)) return asSettings(document.value);
  throw (
    nbspMistake({ text, file, firstLine }, text.indexOf('\u00a0')) ??
    new InputError(
      'not a map. Write each setting as a key with its value, like "title: Install".',
      document.placeOf([]),
    )
  );
}

/** Lines such as `#+DRAFT: true`, `#+ALIASES[]: /a/ /b/` and `#+DATE: <2024-05-01 Wed>`. */
function readOrg(text: string): Settings {
  const entries = [...text.matchAll(/^#\+([^\s:[]+)(\[\])?:(.*)/gm)].map(([, key, isList, value = '']) => [
    key,
    isList ? asWords(value) : value.trim().replace(/^[<[](\d{4}-\d\d-\d\d) .*[>\]]$/, '$1'),
  ]);
  return asSettings(Object.fromEntries(entries));
}

function readToml(text: string, file: string, firstLine: number): unknown {
  try {
    return parseToml(text, { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const loneReturn = text.search(/\r(?!\n)/);
    const line = firstLine - 1 + (loneReturn === -1 ? error.line : lineAt(text, loneReturn));
    const reason = error.message.split('\n', 1).join().replace('Invalid TOML document: ', '');
    const problem =
      loneReturn !== -1
        ? 'a line ends in a lone carriage return. Save the file with LF or CRLF line ends.'
        : text.split('\n')[error.line - 1]?.includes('\u00a0')
          ? `${reason}. This line has a non-breaking space (U+00A0): type an ordinary space in its place.`
          : `${reason}. Check the quoting there.`;
    throw new InputError(`not valid TOML: ${problem}`, { file, line });
  }
}
