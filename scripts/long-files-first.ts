import { readFileSync } from "node:fs";
import { BaseSequencer, type TestSpecification } from "vitest/node";

/** A dismissal contract is one line, and takes as long as twenty other stories. */
const CONTRACT = /play: (dismissalContract\(|\w+\.contract)/g;

/** Starts the files with contracts first, so that no page is left to finish one while the others are idle. */
export class LongFilesFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const contracts = ({ moduleId }: TestSpecification): number =>
      readFileSync(moduleId, "utf8").match(CONTRACT)?.length ?? 0;
    const weights = new Map(files.map((file) => [file, contracts(file)]));
    return (await super.sort(files)).sort((a, b) => (weights.get(b) ?? 0) - (weights.get(a) ?? 0));
  }
}
