import type { Check } from "../../checks/check";
import type { CheckId } from "../../checks/list";
import type { Notes } from "../../checks/notes";
import { severityOf } from "../../checks/run-check";
import { cannotTell } from "../../checks/verdict";
import type { Found } from "../explore/explore";
import type { Move } from "../explore/route";
import { OwnError, PageLeft, type Answer, type Request } from "../page/api";
import { stepOf, type CheckResult } from "../results/report";
import { blameOn } from "./refusals";
import type { Visit } from "./visit";

/** How many of a popup's children its checks about nesting are run with. */
const MOST_CHILDREN = 4;
/** A check that closes the popup in several ways may need a fresh page after each. */
const MOST_RESTARTS = 4;
const WORST_FIRST = ["failed", "passed", "not run"];

export interface Plan {
  found: Found;
  checks: readonly Check<CheckId>[];
  children: readonly Move[];
  sibling: Move | undefined;
  parentFailed: string[];
  notes: Notes;
  withPictures: boolean;
  /** It was seen to stay open, but only in a page that had been used. */
  mayNeedUse?: boolean;
  /** The reason for leaving a check out, if there is one. */
  skipFor(id: CheckId): string | undefined;
}

type Question = Pick<Request, "id" | "child" | "sibling">;

/** Runs the checks of a plan on one popup, and tries each fault again. `plan.notes` is kept up to date. */
export async function examine(visit: Visit, plan: Plan): Promise<CheckResult[]> {
  const { route, popup, remover } = plan.found;
  const wanted = plan.checks.map(({ id }) => id).filter((id) => plan.skipFor(id) === undefined);
  /** The checks that have used the page since it was last put back, each with what was known before it. */
  let history: { question: Question; notes: Notes }[] = [];

  let thrower: Question | undefined;

  async function askOnce(question: Question, notes: Notes, isRetry: boolean): Promise<Answer> {
    const request = { ...question, route, remover, notes, wanted, parentFailed: plan.parentFailed };
    try {
      return await visit.call("check", { ...request, isRetry, withPictures: isRetry && plan.withPictures });
    } catch (error) {
      if (!(error instanceof PageLeft)) throw error;
      await restart("load");
      return { verdict: cannotTell("the page was left while it ran"), notes };
    } finally {
      visit.isUsed = true;
    }
  }

  async function restart(depth: "clean" | "mount" | "load"): Promise<void> {
    history = [];
    await visit.restart(depth, route);
  }

  /** A check that cannot begin gets a fresh page, and another for as long as each teaches it something. */
  async function ask(question: Question): Promise<Answer> {
    let answer = await askOnce(question, plan.notes, false);
    // Finding it has opened and closed it once already. What that has done to it is for `reopens` to say.
    if (question.id === "opens" && answer.verdict?.status === "failed") {
      await restart("load");
      answer = await askOnce(question, plan.notes, false);
      if (answer.verdict?.status === "failed" && plan.mayNeedUse)
        return { ...answer, verdict: cannotTell("it opened only after other controls had been pressed") };
    }
    let known = -1;
    for (let left = MOST_RESTARTS; left > 0 && answer.verdict?.isBlocked; left--) {
      if (known === (known = Object.keys(answer.notes.closings).length)) break;
      await restart(route[0]?.gesture === "load" || (await visit.tidy()) ? "mount" : "load");
      answer = await askOnce(question, answer.notes, false);
    }
    return answer;
  }

  /** First alone in a fresh page, and then after what came before it, since some faults need a second opening. */
  async function confirm(question: Question, first: Answer): Promise<Partial<CheckResult>> {
    const [earlier, wasFresh] = [history, visit.page.isFresh];
    await restart("load");
    const { error, ...known } = plan.notes;
    // An error is judged at the end, and shows again only with the check that first met it.
    const start = question.id === "throws" && thrower ? (await askOnce(thrower, known, true)).notes : known;
    const alone = await askOnce(question, start, true);
    const seen = ({ verdict, pictures }: Answer): Partial<CheckResult> => ({
      ...detailsOf(verdict),
      ...(pictures && { pictures }),
    });
    if (alone.verdict?.status === "failed") return seen(alone);
    // A page that cannot be brought back to that point says nothing against what was seen.
    if (alone.verdict?.isBlocked) return {};
    await restart("load");
    let last = first;
    for (const step of earlier) last = await askOnce(step.question, step.notes, false);
    const again = await askOnce(
      question,
      { ...known, ...(earlier.length > 0 && last.notes.error && { error: last.notes.error }) },
      true,
    );
    if (again.verdict?.status === "failed")
      return {
        ...seen(again),
        isIntermittent: true,
        tries: "it failed twice in three tries, both times after the popup had been used",
      };
    if (wasFresh) return { isIntermittent: true, tries: "it failed once in three tries" };
    return {
      status: "not run",
      detail: `it failed once in a page that other stories had used (${first.verdict?.detail}), and not in two fresh ones`,
    };
  }

  async function judge(check: Check<CheckId>, company: Omit<Question, "id">): Promise<CheckResult | undefined> {
    const question = { id: check.id, ...company };
    const answer = await ask(question);
    const { verdict } = answer;
    if (answer.notes.error && check.id !== "throws") thrower ??= question;
    const other = company.child ?? company.sibling;
    const result: CheckResult = {
      id: check.id,
      status: verdict?.status === "passed" || verdict?.status === "failed" ? verdict.status : "not run",
      severity: severityOf(check, popup.behavesAs),
      ...detailsOf(verdict),
      ...(other && verdict?.status === "failed" && { with: stepOf(other) }),
    };
    const { sinceGesture, sinceLoad } = visit.page.refusals;
    const refusal =
      check.id === "throws"
        ? /fetch|network|socket|load|import/i.test(verdict?.detail ?? "") && sinceLoad
        : check.awaitsServer && sinceGesture;
    if (result.status === "failed" && refusal) {
      Object.assign(result, {
        status: "not run",
        detail: `what was seen (${result.detail}) may follow from ${blameOn(refusal)}`,
      });
    } else if (result.status === "failed" && result.severity === "fault") {
      Object.assign(result, await confirm(question, answer));
      await restart((await visit.tidy()) ? "clean" : "load");
    } else if (verdict) history.push({ question, notes: plan.notes });
    plan.notes = answer.notes;
    if (verdict?.status === "does not apply") visit.explain(`  ${check.id} does not apply: ${verdict.detail}.`);
    return verdict && verdict.status !== "does not apply" ? result : undefined;
  }

  async function judgeInCompany(check: Check<CheckId>): Promise<CheckResult | undefined> {
    if (check.with === "sibling") return plan.sibling && judge(check, { sibling: plan.sibling });
    if (!check.with) return judge(check, {});
    const results: CheckResult[] = [];
    for (const child of plan.children.slice(0, MOST_CHILDREN)) {
      const result = await judge(check, { child });
      if (result?.status === "failed")
        return { ...result, detail: `With “${child.opens?.name}” open: ${result.detail}` };
      if (result) results.push(result);
    }
    return results.sort((a, b) => WORST_FIRST.indexOf(a.status) - WORST_FIRST.indexOf(b.status))[0];
  }

  await visit.ready(route);
  const results: CheckResult[] = [];
  for (const check of plan.checks) {
    if (!check.kinds.includes(popup.behavesAs)) continue;
    const notRun = (detail: string): CheckResult => ({
      id: check.id,
      status: "not run",
      severity: severityOf(check, popup.behavesAs),
      detail,
    });
    const reason = plan.skipFor(check.id);
    const result =
      reason === undefined
        ? await judgeInCompany(check).catch(async (error: unknown) => {
            if (!(error instanceof OwnError)) throw error;
            await restart("load");
            return { ...notRun(`an error in ttl-workbench itself: ${error.message}`), isOwnError: true as const };
          })
        : notRun(`skipped: ${reason}`);
    if (result) results.push(result);
    // Every other check begins by opening it.
    const isShut = check.id === "opens" && result?.status !== "passed" && reason === undefined;
    if (isShut && route.at(-1)?.gesture !== "key") break;
  }
  return results;
}

function detailsOf(verdict: Answer["verdict"]): Pick<CheckResult, "detail" | "repeat" | "cause"> {
  const { detail, repeat, cause } = verdict ?? {};
  return { ...(detail && { detail }), ...(repeat && { repeat }), ...(cause && { cause }) };
}
