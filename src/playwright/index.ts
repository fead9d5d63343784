import { readFileSync } from "node:fs";
import path from "node:path";
import { auditPage } from "../audit/explore/audit";
import { isAdvice, isFault, type PopupResult } from "../audit/results/findings";
import { readSkips } from "../audit/results/skips";
import { headline, tellInLines } from "../audit/results/telling";
import { playInput } from "../checks/input/steps";
import { TO_NODE, TO_PAGE, type NodeSide } from "../audit/page/bridge";
import { caller, remoteProbe } from "../audit/remote";
import { count } from "../audit/words";
import type { CheckOptions, TestPage, TestRoute } from "./types";

export type { CheckResult, PopupResult } from "../audit/results/findings";
export type { Skip } from "../audit/results/skips";
export type { CheckOptions };

type Side = Pick<NodeSide, "send" | "locate">;

/** The build puts it beside this entry. */
const PAGE_SCRIPT = path.join(import.meta.dirname, "late-page.js");
const PARTS = ["trigger", "popup", "within"] as const;
/** A page takes a function of one name only once, and a test may check it several times. */
const sides = new WeakMap<TestPage, Side>();

/** Runs the audit's checks on a Playwright page as it now is, and returns every result. */
export async function checkPopups(page: TestPage, options: CheckOptions = {}): Promise<PopupResult[]> {
  if (typeof page?.evaluate !== "function") throw new TypeError("checkPopups takes a Playwright page first.");
  const located = PARTS.filter((part) => options[part] !== undefined);
  const wrong = located.find((part) => typeof options[part]?.evaluateAll !== "function");
  if (wrong) throw new TypeError(`\`${wrong}\` must be a locator, such as page.getByRole("button").`);
  if (options.popup && !options.trigger) throw new TypeError("`popup` needs the `trigger` that opens it.");
  const skips = readSkips(options.skip, "`skip`");
  const putBack = options.reset ?? (await reloader(page));
  const call = caller((expression) => page.evaluate(expression));
  const probe = remoteProbe(call);
  const guard = guardFor(page, options.allowWrites ?? false);

  async function start(): Promise<void> {
    await page.evaluate(readFileSync(PAGE_SCRIPT, "utf8"));
    await call("start", { located });
    await page.route("**/*", guard);
  }

  async function reset(): Promise<void> {
    await page.unroute("**/*", guard);
    await page.mouse.move(0, 0, { steps: 1 });
    await putBack();
    await start().then(
      () => probe.begin(),
      (error: Error) => {
        throw new Error("The page was put back, and is not as it was. Give a `reset` that brings it there.", {
          cause: error,
        });
      },
    );
  }

  await answerCalls(page, options);
  const popups: PopupResult[] = [];
  try {
    await start();
    await auditPage({ probe, reset }, { skips, withPictures: false, onResult: (popup) => popups.push(popup) });
  } finally {
    await page.unroute("**/*", guard);
  }
  return popups;
}

/** Fails with every fault that the checks find, or if there was no popup to check. */
export async function expectSoundPopups(
  page: TestPage,
  options: CheckOptions & { failOnAdvice?: boolean } = {},
): Promise<void> {
  const popups = await checkPopups(page, options);
  if (!popups.some(({ checks }) => checks.some(({ status }) => status !== "not run"))) {
    const reasons = popups.map(({ name, checks }) => ` “${name}”: ${checks[0]?.detail}.`);
    throw new Error(
      `${options.trigger ? "`trigger` opens no popup that can" : "No popup could"} be checked.${reasons.join("")}`,
    );
  }
  const findings = popups.flatMap((popup) =>
    popup.checks
      .filter((check) => isFault(check) || (options.failOnAdvice && isAdvice(check)))
      .map((check) => [`${headline(popup, check)} [${check.id}]`, ...tellInLines(popup, check)].join("\n  ")),
  );
  if (findings.length > 0) throw new Error([`${count(findings.length, "check")} failed.`, ...findings].join("\n\n"));
}

async function answerCalls(page: TestPage, options: CheckOptions): Promise<void> {
  const hand = (elements: Element[], name: string): void => Reflect.get(globalThis, name)("receive", [elements]);
  const isKnown = sides.has(page);
  sides.set(page, {
    send: (steps) => playInput(page, steps),
    async locate(part) {
      await options[part]?.evaluateAll(hand, TO_PAGE);
    },
  });
  if (!isKnown)
    await page.exposeFunction(TO_NODE, (name: keyof Side, args: [never]) => sides.get(page)?.[name](...args));
}

async function reloader(page: TestPage): Promise<() => Promise<void>> {
  const url = page.url();
  const content = url === "about:blank" ? await page.content() : undefined;
  return async () => {
    await (page.url() === url ? page.reload() : page.goto(url));
    if (content) await page.setContent(content);
  };
}

/** Whatever it lets through goes on to the test's own routes. */
function guardFor(page: TestPage, allowsWrites: boolean): (route: TestRoute) => Promise<void> {
  return (route) => {
    const request = route.request();
    if (request.isNavigationRequest() && request.frame() === page.mainFrame()) return route.fulfill({ status: 204 });
    return allowsWrites || ["GET", "HEAD"].includes(request.method()) ? route.fallback() : route.abort();
  };
}
