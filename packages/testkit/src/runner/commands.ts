/** A line of a step's output that the runner acts on, such as `::warning file=a.md::Text`. */
export interface WorkflowCommand {
  name: string;
  properties: Record<string, string>;
  message: string;
}

/** `::command::` acts at the start of a line, and `##[command]` anywhere in one. */
export function parseCommands(output: string): WorkflowCommand[] {
  return output.split(/\r\n|\r|\n/).flatMap((line) => {
    const match =
      /^\s*::([\w-]+)(?: (.*?))?::(.*)$/s.exec(line) ?? /##\[([\w-]+)(?: (.*?))?\](.*)$/s.exec(line);
    if (!match) return [];
    const [, name = '', properties = '', message = ''] = match;
    const pairs = [...properties.matchAll(/(\w+)=([^,]*)/g)].map(
      ([, key = '', value = '']) => [key, unescaped(value)] as const,
    );
    return [{ name, properties: Object.fromEntries(pairs), message: unescaped(message) }];
  });
}

function unescaped(text: string): string {
  return text.replace(/%(0D|0A|3A|2C|25)/g, decodeURIComponent);
}

/** The `name=value` and `name<<DELIMITER` entries of GITHUB_OUTPUT, GITHUB_STATE or GITHUB_ENV. */
export function parseValues(text: string): Record<string, string> {
  const entries = text.matchAll(/^([^=\n]+?)(?:<<([^\n]+)\n([^]*?)\n?^\2$|=([^\n]*))/gm);
  return Object.fromEntries([...entries].map(([, name = '', , block, line]) => [name, block ?? line ?? '']));
}
