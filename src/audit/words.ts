/** Such as "1 story" or "2 stories". */
export function count(n: number, one: string, many = `${one}s`): string {
  return `${n.toLocaleString("en")} ${n === 1 ? one : many}`;
}

/** Progress goes to standard error, so that the summary can be piped. */
export function say(line: string): void {
  console.error(line);
}
