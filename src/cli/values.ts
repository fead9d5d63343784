import { UsageError } from "../audit/errors";

// The values of options that several commands have.

export function viewportOf(text: string): { width: number; height: number } {
  const [, width, height] = /^([1-9]\d{1,3})[x×]([1-9]\d{1,3})$/i.exec(text) ?? [];
  if (!height) throw new UsageError(`--viewport takes a size such as 360x740, not "${text}".`);
  return { width: Number(width), height: Number(height) };
}

export function wholeNumber(option: string, text: string, most: number): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= most) return Number(text);
  throw new UsageError(`--${option} takes a number from 1 to ${most}, not "${text}".`);
}
