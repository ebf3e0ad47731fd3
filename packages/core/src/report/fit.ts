/** As many whole blocks as fit in `mostBytes`, a line apart, and then what `sayCut` makes of how many did not. */
export function fit(blocks: readonly string[], mostBytes: number, sayCut: (left: number) => string): string {
  const whole = blocks.join('\n');
  if (Buffer.byteLength(whole) <= mostBytes) return whole;
  let room = mostBytes - Buffer.byteLength(`\n\n${sayCut(blocks.length)}`);
  const kept = blocks.findIndex((block) => (room -= Buffer.byteLength(block) + 1) < 0);
  return `${blocks.slice(0, kept).join('\n')}\n\n${sayCut(blocks.length - kept)}`;
}
