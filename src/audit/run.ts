import { launchChromium } from "./browser/launch";
import { UsageError } from "./errors";
import { Guard } from "./guard";
import type { Options } from "./options";
import { skipsFor, type ProjectSkip } from "./project-skips";
import type { StoryResult } from "./report";
import type { Subject } from "./target";
import { Visitor } from "./visitor";

/**
 * How many stories in a row share a tab. The same stories do so whatever the machine, since styles stay in a page once
 * they are loaded. A new tab also gives back the old one's memory.
 */
const BATCH = 10;

const FLAGS = ["--disable-smooth-scrolling", "--disable-gpu"];

export interface Run {
  origin: string;
  subjects: readonly Subject[];
  skips: readonly ProjectSkip[];
  onStory: (story: StoryResult) => void;
}

/** Audits each subject, and returns the results in the same order. */
export async function visitAll({ origin, subjects, skips, onStory }: Run, options: Options): Promise<StoryResult[]> {
  // Some checks press a scrollbar, and measure the room that it takes.
  const browser = await launchChromium(FLAGS, { ignoreDefaultArgs: ["--hide-scrollbars"] });
  try {
    const guard = new Guard({ origin, isOffline: options.isOffline, allowsWrites: options.allowsWrites });
    await guard.watch(browser);
    const results = new Map<Subject, StoryResult>();
    const batches = Array.from({ length: Math.ceil(subjects.length / BATCH) }, (_, at) =>
      subjects.slice(at * BATCH, (at + 1) * BATCH),
    ).values();

    async function work(): Promise<void> {
      const visitor = new Visitor(browser, guard, options);
      for (const batch of batches) {
        for (const subject of batch) {
          const result = await visitor.visit(subject, skipsFor(subject, skips));
          results.set(subject, result);
          onStory(result);
        }
        await visitor.close();
      }
    }

    await Promise.all(Array.from({ length: options.jobs }, work));
    return subjects.flatMap((subject) => results.get(subject) ?? []);
  } catch (error) {
    throw browser.isConnected()
      ? error
      : new UsageError("The audit was stopped, or its browser was. No report was written.");
  } finally {
    await browser.close();
  }
}
