import { readFileSync } from "node:fs";
import { BaseSequencer, type TestSpecification } from "vitest/node";

/** A dismissal contract is one line, and takes as long as twenty other stories. So does a test that asks for minutes. */
const LONG = /play: (dismissalContract\(|\w+\.contract)|timeout: \d{3}_000/g;

/** Starts the files with long tests first, so that no page is left to finish one while the others are idle. */
export class LongFilesFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const longTests = ({ moduleId }: TestSpecification): number =>
      readFileSync(moduleId, "utf8").match(LONG)?.length ?? 0;
    const weights = new Map(files.map((file) => [file, longTests(file)]));
    return (await super.sort(files)).sort((a, b) => (weights.get(b) ?? 0) - (weights.get(a) ?? 0));
  }
}
