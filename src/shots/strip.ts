import type { Story } from "../audit/target/storybook";
import type { Difference } from "./compare";
import type { Film } from "./film";

/** One story in one theme. In a comparison, a side is missing if that version has no such story. */
export interface Strip {
  story: Story;
  theme: string;
  /** Only the gallery has pictures at phone width. */
  isPhone?: boolean;
  after: Film | undefined;
  before?: Film | undefined;
  differences?: Difference[];
}

export function hasChanged({ differences, before, after }: Strip): boolean {
  return !!differences && (differences.length > 0 || before?.error !== after?.error);
}
