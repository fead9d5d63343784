import { devChannelsOf } from "./browser/sockets";
import { UsageError } from "./errors";
import { prepareToFinish, type Outputs } from "./reports/finish";
import { progressLine } from "./reports/terminal";
import { readProjectSkips, skipsFor } from "./results/project-skips";
import { REPORT_VERSION, type Shard, type StoryResult } from "./results/report";
import { hideSecrets, readStorageState, secretsInAddress } from "./results/secrets";
import { StoryAuditor } from "./run/audit-story";
import { inBatches, withBrowser } from "./run/workers";
import { reachedSince } from "./target/changed";
import { namesOfGlobals } from "./target/globals";
import { isAddress, matching, openStorybook } from "./target/storybook";
import { openPages, subjectOf, type Subject } from "./target/target";
import { count, say } from "./words";

export interface AuditOptions extends Outputs {
  page?: boolean;
  story?: string[];
  changed?: string;
  within?: string;
  skips?: string;
  shard?: Shard;
  offline?: boolean;
  allowWrites?: boolean;
  storageState?: string;
  globals?: string;
  viewport: { width: number; height: number };
  /** In seconds. */
  timeout: number;
  jobs: number;
  pictures: boolean;
  explain?: boolean;
}

interface Target {
  subjects: Subject[];
  link?: string | undefined;
  selection?: string | undefined;
  close(): void;
}

/** What the command tells a process that has forked it. */
export type Progress = { type: "start"; total: number } | { type: "story"; story: StoryResult };

const USUAL_ADDRESS = "http://localhost:6006";

/** `rest` are filters, or more pages. Returns the exit code. */
export async function audit(first: string, rest: string[], options: AuditOptions): Promise<number> {
  const { shard, page: isPage } = options;
  const skips = options.skips ? readProjectSkips(options.skips) : [];
  const login = options.storageState ? readStorageState(options.storageState) : undefined;
  const finish = prepareToFinish(options, isAddress(first) ? undefined : first);
  const target: Target = isPage
    ? await openPages([first, ...rest])
    : await chooseStories(first, rest, options, login?.state);
  try {
    // Stories are dealt out in turn, since those with many popups stand together.
    const subjects = target.subjects.filter((_, at) => !shard || at % shard.count === shard.index - 1);
    const stories = subjects.length > 0 ? await auditAll(subjects) : [];
    const link = options.link ?? target.link ?? (target.subjects.length === 1 ? target.subjects[0]?.link : undefined);
    const { selection } = target;
    return finish({
      version: REPORT_VERSION,
      ...(link && { link }),
      ...(isPage && { isPage }),
      ...(shard && { shard }),
      ...(selection && { selection }),
      stories,
    });
  } finally {
    target.close();
  }

  async function auditAll(subjects: readonly Subject[]): Promise<StoryResult[]> {
    const origins = [...new Set(subjects.map(({ url }) => new URL(url).origin))];
    const channels = isAddress(first)
      ? await Promise.all(origins.map((origin) => devChannelsOf(origin, login?.state)))
      : [];
    const secrets = [
      ...(login?.secrets ?? []),
      ...subjects.flatMap(({ url, isStory }) => (isStory ? [] : secretsInAddress(url))),
    ];
    const { viewport, within, html, json, explain: explains = false } = options;
    const withPictures = options.pictures && !!(html ?? json);
    const settings = {
      viewport,
      within,
      explains,
      withPictures,
      timeout: options.timeout * 1000,
      storageState: login?.state,
    };
    const tell = (progress: Progress): unknown => process.connected && process.send?.(progress);
    let done = 0;
    tell({ type: "start", total: subjects.length });
    const permits = {
      origins,
      channels: channels.flat(),
      isOffline: !!options.offline,
      allowsWrites: !!options.allowWrites,
    };
    return withBrowser(permits, (browser) =>
      inBatches(subjects, options.jobs, () => {
        const auditor = new StoryAuditor(browser, settings);
        return {
          async work(subject) {
            const story = hideSecrets(await auditor.audit(subject, skipsFor(subject, skips)), secrets);
            say(`[${++done}/${subjects.length}] ${progressLine(story)}`);
            tell({ type: "story", story });
            return story;
          },
          close: () => auditor.close(),
        };
      }),
    );
  }
}

async function chooseStories(
  target: string,
  filters: string[],
  options: AuditOptions,
  login: object | undefined,
): Promise<Target> {
  namesOfGlobals(options.globals);
  const storybook = await openStorybook(target, login).catch((error: unknown) => {
    const isPlain = error instanceof UsageError && /\.html?$/.test(target) && !/(index|iframe)\.html$/.test(target);
    throw isPlain ? new UsageError(`${error.message} For a plain page, add --page.`) : error;
  });
  try {
    const { story: ids = [], changed } = options;
    const all = storybook.stories;
    const stranger = ids.find((id) => !all.some((story) => story.id === id));
    if (stranger) throw new UsageError(`There is no story with the id "${stranger}".`);
    const filtered = new Set(ids.length > 0 && filters.length === 0 ? [] : matching(all, filters));
    let stories = all.filter((story) => filtered.has(story) || ids.includes(story.id));
    const wanted = filters.map((filter) => `"${filter}"`).join(" or ");
    if (stories.length === 0)
      throw new UsageError(wanted ? `No story matches ${wanted}.` : `${target} has no stories.`);

    let selection: string | undefined;
    if (changed) {
      const ownFiles = [options.html, options.json, options.junit, options.markdown, options.storageState].filter(
        (file) => file !== undefined,
      );
      const reached = reachedSince(changed, isAddress(target) ? undefined : target, all, ownFiles);
      const before = stories.length;
      if (typeof reached !== "string") stories = stories.filter((story) => reached.has(story));
      selection =
        typeof reached === "string"
          ? `${reached}, so every story is audited.`
          : `The changes since ${changed} reach ${stories.length} of ${count(before, "story", "stories")}.`;
      say(selection);
    }
    const subjects = stories.map((story) => subjectOf(story, storybook, options.globals));
    return {
      subjects,
      selection,
      link: isAddress(target) ? storybook.url : USUAL_ADDRESS,
      close: () => storybook.close(),
    };
  } catch (error) {
    storybook.close();
    throw error;
  }
}
