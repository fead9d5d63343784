import { availableParallelism } from "node:os";
import { InvalidArgumentError, Option } from "commander";
import type { Shard } from "../audit/results/report";

// How the options' values are read.

export function text(value: string): string {
  if (value === "") throw new InvalidArgumentError("It is empty. Give it a value, or leave it out.");
  return value;
}

export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, text(value)];
}

export function address(value: string): string {
  if (!/^https?:\/\//i.test(value)) throw new InvalidArgumentError("It takes an address that starts with http.");
  return value;
}

export function shard(value: string): Shard {
  const [index = 0, count = 0] = /^(\d{1,4})\/(\d{1,4})$/.exec(value)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count) throw new InvalidArgumentError("It takes a part such as 2/4, counted from 1.");
  return { index, count };
}

export function wholeNumber(most: number): (value: string) => number {
  return (value) => {
    if (/^[1-9]\d*$/.test(value) && Number(value) <= most) return Number(value);
    throw new InvalidArgumentError(`It takes a number from 1 to ${most}.`);
  };
}

export function viewportOption(width: number, height: number): Option {
  const read = (value: string): { width: number; height: number } => {
    const [, across, down] = /^([1-9]\d{1,3})[x×]([1-9]\d{1,3})$/i.exec(value) ?? [];
    if (!down) throw new InvalidArgumentError("It takes a size such as 360x740.");
    return { width: Number(across), height: Number(down) };
  };
  return new Option("--viewport <WIDTHxHEIGHT>", "The window's size, for a story that has none of its own")
    .argParser(read)
    .default({ width, height }, `${width}x${height}`);
}

export function jobsOption(): Option {
  return new Option("--jobs <n>", "How many stories run at once")
    .argParser(wholeNumber(99))
    .default(Math.min(availableParallelism(), 4), "the cores, up to 4");
}
