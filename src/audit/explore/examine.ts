import { severityOf } from "../../checks/guide";
import type { StepId } from "../../checks/rules";
import type { Memory } from "../../checks/scene";
import { tidyOrReset } from "./explore";
import { isFault, type CheckResult } from "../results/findings";
import { PageLeft, type Answer, type Move, type Request, type Route, type Sighted, type Venue } from "./probe";

/** How many of a popup's children its checks about nesting are run with. */
const MOST_CHILDREN = 4;
const WORST_FIRST = ["failed", "passed", "not run"];

export interface Examination {
  route: Route;
  popup: Sighted;
  children: readonly Move[];
  withPictures: boolean;
  /** The reason for leaving a check out, if there is one. */
  skipFor(id: StepId): string | undefined;
}

/** Runs every check on one popup. Each fault is tried again in a page that was loaded for it, and that result stands. */
export async function examine(venue: Venue, examination: Examination): Promise<CheckResult[]> {
  const { route, popup, withPictures } = examination;
  let memory: Memory = { closesBy: [], failed: [], followsTtl: false };

  async function ask(request: Request): Promise<Answer> {
    try {
      return await venue.probe.check(request);
    } catch (error) {
      if (!(error instanceof PageLeft)) throw error;
      await venue.reset("load");
      return { result: notRun(request.id, popup, "the page was left while it ran"), memory };
    }
  }

  async function judge(id: StepId, child?: Move): Promise<CheckResult | undefined> {
    let answer = await ask({ route, child, id, memory, withPictures: false });
    if (answer.isBlocked) {
      await venue.reset((await venue.probe.tidy()) ? "mount" : "load");
      answer = await ask({ route, child, id, memory, withPictures: false });
    }
    if (answer.result && isFault(answer.result)) {
      await venue.reset("load");
      const again = await ask({ route, child, id, memory, withPictures });
      // A page that cannot be brought back to that popup says nothing against what was seen.
      if (!again.isBlocked) answer = again;
      await tidyOrReset(venue);
    }
    memory = answer.memory;
    return answer.result;
  }

  async function judgeWithChildren(id: StepId): Promise<CheckResult | undefined> {
    const results: CheckResult[] = [];
    for (const child of examination.children.slice(0, MOST_CHILDREN)) {
      const result = await judge(id, child);
      if (result?.status === "failed")
        return { ...result, detail: `With “${child.opens?.name}” open: ${result.detail}` };
      if (result) results.push(result);
    }
    return results.sort((a, b) => WORST_FIRST.indexOf(a.status) - WORST_FIRST.indexOf(b.status))[0];
  }

  await tidyOrReset(venue);
  const results: CheckResult[] = [];
  for (const id of await venue.probe.checkIds()) {
    const reason = examination.skipFor(id);
    const result =
      reason === undefined
        ? await (id.startsWith("child-") ? judgeWithChildren(id) : judge(id))
        : notRun(id, popup, `skipped: ${reason}`);
    // Every other check begins by opening it. One that stayed open when it was found only needs some other state.
    if (id === "opens" && result?.status === "failed") {
      return [popup.isFleeting ? result : notRun(id, popup, `it opened once, but not again. ${result.detail}`)];
    }
    if (result) results.push(result);
  }
  return results;
}

export function notRun(id: StepId, { kind }: Pick<Sighted, "kind">, detail: string): CheckResult {
  return { id, status: "not run", severity: severityOf(id, kind), detail };
}
