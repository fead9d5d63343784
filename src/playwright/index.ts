import { CHECK_IDS } from "../checks/list";
import { BorrowedTab } from "../audit/browser/borrowed-tab";
import { NotLoaded } from "../audit/errors";
import { describeRefusal } from "../audit/reports/outcome";
import { counts, isChecked, type PopupResult, type Refusal } from "../audit/results/report";
import { readSkips } from "../audit/results/skips";
import { headline, tellInLines } from "../audit/results/telling";
import { auditPage } from "../audit/run/audit-page";
import { Visit, type Page } from "../audit/run/visit";
import { count } from "../audit/words";
import type { CheckOptions, TestPage } from "./types";

export type { CheckResult, PopupResult } from "../audit/results/report";
export type { Skip } from "../audit/results/skips";
export type { CheckOptions };

const PARTS = ["trigger", "popup", "within"] as const;

/** Runs the audit's checks on a Playwright page as it now is, and returns every result. */
export async function checkPopups(page: TestPage, options: CheckOptions = {}): Promise<PopupResult[]> {
  const { popups, untried } = await run(page, options);
  if (untried > 0)
    console.warn(`checkPopups left ${count(untried, "possible trigger")} untried. Narrow it with \`within\`.`);
  return popups;
}

/** Fails with every fault that the checks find, or if there was no popup to check. */
export async function expectSoundPopups(
  page: TestPage,
  options: CheckOptions & { failOnAdvice?: boolean } = {},
): Promise<void> {
  const { popups, untried, refused } = await run(page, options);
  const notes = [
    untried > 0 && `${count(untried, "possible trigger")} left untried. Narrow it with \`within\`.`,
    refused.length > 0 &&
      `The guard refused: ${refused.map(describeRefusal).join(", ").replaceAll("--allow-writes", "allowWrites")}`,
  ].filter(Boolean);
  if (!popups.some(isChecked)) {
    const reasons = popups
      .map(({ name, checks }) => ` “${name}”: ${checks[0]?.detail ?? "no check applies"}.`)
      .join("");
    throw new Error(
      [
        `${options.trigger ? "`trigger` opens no popup that can" : "No popup could"} be checked.${reasons}`,
        ...notes,
      ].join("\n\n"),
    );
  }
  const failures = popups.flatMap((popup) =>
    popup.checks.flatMap((check) => {
      if (check.isOwnError) return [`“${popup.name}” [${check.id}]: ${check.detail}`];
      if (!counts(check, !!options.failOnAdvice)) return [];
      return [[`${headline(popup, check)} [${check.id}]`, ...tellInLines(popup, check)].join("\n  ")];
    }),
  );
  if (failures.length > 0)
    throw new Error([`${count(failures.length, "check")} failed.`, ...failures, ...notes].join("\n\n"));
  if (untried > 0) console.warn(`expectSoundPopups: ${notes[0]}`);
}

async function run(
  testPage: TestPage,
  options: CheckOptions,
): Promise<{ popups: PopupResult[]; untried: number; refused: Refusal[] }> {
  if (typeof testPage?.evaluate !== "function") throw new TypeError("checkPopups takes a Playwright page first.");
  const located = PARTS.filter((part) => options[part] !== undefined);
  const wrong = located.find((part) => typeof options[part]?.evaluateAll !== "function");
  if (wrong) throw new TypeError(`\`${wrong}\` must be a locator, such as page.getByRole("button").`);
  if (options.popup && !options.trigger) throw new TypeError("`popup` needs the `trigger` that opens it.");
  const { only, reset, allowWrites: allowsWrites = false } = options;
  const stranger = only?.find((id) => !CHECK_IDS.includes(id));
  if (stranger) throw new TypeError(`\`only\`: there is no check "${stranger}". There are: ${CHECK_IDS.join(", ")}.`);
  const skips = readSkips(options.skip, "`skip`");

  return BorrowedTab.lend(testPage, { allowsWrites, reset, locators: options }, async (tab) => {
    const page: Page = {
      call: tab.call,
      refusals: tab.refusals,
      start: { located },
      isFresh: true,
      isRestorable: !!reset,
      // With no `reset`, a reload would lose whatever the test has done, so none is made for tidiness alone.
      async show(depth) {
        await (depth === "clean" && !reset ? tab.call("tidy") : tab.putBack());
      },
      filesOfDrawers: () => tab.filesOfDrawers(),
    };
    const visit = new Visit(page);
    await visit.begin();
    const popups: PopupResult[] = [];
    const { discovery } = await auditPage(visit, { skips, only, withPictures: false, popups }).catch(
      (error: unknown) => {
        if (!(error instanceof NotLoaded)) throw error;
        const refused = tab.refusals.sinceLoad
          ? ` The guard refused ${describeRefusal(tab.refusals.sinceLoad).replace("--allow-writes", "allowWrites")}.`
          : "";
        throw new Error(
          `The page was put back, and is not as it was. Give a \`reset\` that brings it there.${refused}`,
          { cause: error },
        );
      },
    );
    return { popups, untried: discovery.untried, refused: tab.refusals.take() };
  });
}
