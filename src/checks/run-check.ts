import type { Check, Severity } from "./check";
import type { Context } from "./context";
import { CannotReach } from "./input/aim";
import { NoBlankPoint } from "./input/outside";
import type { Kind } from "./kinds";
import { notePage } from "./page-state";
import { blocked, cannotTell, doesNotApply, Unjudged, type Verdict } from "./verdict";
import { close } from "./ways-out";

/** An opening is shared for this long, in case the popup closes by itself after a while. */
const LONGEST_SHARED_MS = 4000;

/** Awaited while the page is still as the failure left it. */
type OnFailure = (verdict: Verdict) => Promise<void>;

export function applies(check: Check, context: Context): boolean {
  const hasCompany = !check.with || !!context[check.with];
  return check.kinds.includes(context.popup.kind) && hasCompany && check.appliesTo?.(context) !== false;
}

export function severityOf({ faultOf }: Pick<Check, "faultOf">, kind: Kind): Severity {
  return faultOf.includes(kind) ? "fault" : "advice";
}

export function titleOf({ title }: Check, context: Context): string {
  return typeof title === "string" ? title : title(context);
}

/** Runs one check that applies, and may leave the popup open for the next. What it throws is no fault of the popup. */
export async function runCheck(check: Check, context: Context, onFailure?: OnFailure): Promise<Verdict> {
  const { driver, notes } = context;
  if (check.needsRealInput && !driver.send) return cannotTell("needs real input");
  if (check.refines && notes.failed.includes(check.refines)) return doesNotApply(`${check.refines} already fails`);
  driver.errors.take();
  const verdict = await attempt(check, context, onFailure);
  const [message] = driver.errors.take();
  if (message) notes.error ??= { message, repeat: verdict.repeat ?? check.guidance.repeat };
  if (verdict.status === "failed") notes.failed.push(check.id);
  const isExplained = message && verdict.detail && !verdict.detail.includes(message);
  return isExplained ? { ...verdict, detail: `${verdict.detail}. The page threw ${message}` } : verdict;
}

async function attempt(check: Check, context: Context, onFailure?: OnFailure): Promise<Verdict> {
  const { popup, setup } = context;
  try {
    if (setup.parent) context.page ??= notePage(await setup.parent.firstTrigger());
    const isFresh = !popup.spec.isTimed && performance.now() - popup.openedAt < LONGEST_SHARED_MS;
    const mayShare = !setup.isStrict && (check.turn === "looks" || (check.turn === "shares" && isFresh));
    // Only a fresh page opens one that has no trigger, so closing it first would be in vain.
    if (!mayShare && popup.spec.trigger) await close(context);
    // The first time, `opens` gave a script the time to place it.
    if (context.isRetry && check.turn === "looks" && check.id !== "opens" && (await popup.open())) await popup.stays();
    const verdict = await check.run(context);
    if (verdict.status === "failed") await onFailure?.(verdict);
    return verdict;
  } catch (error) {
    if (error instanceof CannotReach) return blocked(error.message.replace(/\.$/, "")).verdict;
    if (error instanceof NoBlankPoint) return doesNotApply("there is no blank place for the pointer");
    if (error instanceof Unjudged) return error.verdict;
    throw error;
  } finally {
    context.probes.clear();
  }
}
