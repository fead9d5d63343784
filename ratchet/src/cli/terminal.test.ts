import { afterEach, expect, test, vi } from "vitest";
import { Terminal } from "./terminal";

afterEach(() => void vi.useRealTimers());

function checking(isTTY: boolean): { terminal: Terminal; written: string[] } {
  vi.useFakeTimers();
  const written: string[] = [];
  const stream = { isTTY, write: (text: string) => written.push(text) };
  const terminal = new Terminal({ cwd: "/", env: {}, stdout: stream, stderr: stream });
  terminal.expect("Checking", 300);
  terminal.advance(100);
  return { terminal, written };
}

test("on a terminal, progress shows after a second and is wiped before the result", () => {
  const { terminal, written } = checking(true);
  vi.advanceTimersByTime(900);
  expect(written).toEqual([]);
  vi.advanceTimersByTime(100);
  terminal.print("Done");
  vi.advanceTimersByTime(5000);
  expect(written).toEqual(["\rChecking 100/300 files (1 s)\x1b[K", "\r\x1b[K", "Done\n"]);
});

test("in a log, progress is a plain line every ten seconds", () => {
  const { written } = checking(false);
  vi.advanceTimersByTime(19_000);
  expect(written).toEqual(["Checking 100/300 files (10 s)\n"]);
});
