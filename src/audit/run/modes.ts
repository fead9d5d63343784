import type { Mode } from "../../checks/check";
import { IN_TURN, type CheckId } from "../../checks/list";
import { freshNotes, type Notes, type WayId } from "../../checks/notes";
import { WAYS } from "../../checks/ways-out";
import { isFault, type CheckResult } from "../results/report";
import { reasonToSkip } from "../results/skips";
import type { Examined, PageAudit } from "./audit-page";
import { examine } from "./examine";
import type { Visit } from "./visit";

/** The ways of closing that a finger has. */
const BY_TOUCH: WayId[] = ["outside", "trigger", "button"];

/** Whether a short pass could tell anything of this popup. */
export function isWorthMode({ found, result }: Examined, mode: Mode): boolean {
  const isPastAFinger = found.route.some(({ gesture }) => ["hover", "right-click", "arrow", "key"].includes(gesture));
  const opens = found.popup.isPinned
    ? mode === "phone"
    : result.checks.some(({ id, status }) => id === "opens" && status === "passed");
  return opens && !(mode === "phone" && isPastAFinger);
}

/** The short pass over a popup that has been checked as its story was written. It adds only the faults that are new. */
export async function examineInMode(
  visit: Visit,
  { found, notes, result, parent }: Examined,
  mode: Mode,
  audit: PageAudit,
): Promise<void> {
  const working = Object.values(WAYS).flatMap(({ id }) =>
    notes.closings[id]?.result === "closed" && id !== "pick" ? [id] : [],
  );
  const byTouch = mode === "phone" ? working.filter((id) => BY_TOUCH.includes(id)) : [];
  const ways: WayId[] = byTouch.length > 0 ? byTouch : working.slice(0, 1);
  const closings: Notes["closings"] = {};
  for (const { id } of Object.values(WAYS)) if (!ways.includes(id)) closings[id] = { result: "no such way" };
  const isOpen = (id: CheckId): boolean =>
    !(id in closings) &&
    !result.checks.some(
      (check) => check.id === id && (check.status === "failed" || check.detail?.startsWith("skipped")),
    );
  const checks = IN_TURN.filter(
    ({ id, modes, turn }) =>
      modes?.includes(mode) && isOpen(id) && (!found.popup.isPinned || (turn === "looks" && id !== "opens")),
  );
  const plan = {
    found,
    checks,
    children: [],
    sibling: undefined,
    parentFailed: parent?.checks.filter(isFault).map(({ id }) => id) ?? [],
    notes: { ...freshNotes(), closings, failed: [...notes.failed] },
    withPictures: audit.withPictures,
    skipFor: (id: CheckId) => reasonToSkip(audit.skips, result.name, id),
  };
  visit.explain(`Checking “${result.name}”, ${mode === "phone" ? "on a phone" : "under reduced motion"}:`);
  const results = await examine(visit, plan);
  const opens = results.find(({ id }) => id === "opens");
  const why = opens && opens.status !== "passed" && (await whyNotJudged(visit, found, opens));
  result.modes = { ...result.modes, [mode]: why || "checked" };
  for (const check of why ? [] : results.filter((each) => isFault(each) || each.isOwnError)) {
    result.checks = [...result.checks.filter(({ id }) => id !== check.id), { ...check, mode }];
  }
}

/** A responsive design may hide the trigger, or show something else in the popup's place. */
async function whyNotJudged(
  visit: Visit,
  { route }: Examined["found"],
  opens: CheckResult,
): Promise<string | undefined> {
  const move = route.at(-1);
  if (opens.status === "not run" || !move || move.gesture === "load")
    return opens.isOwnError ? undefined : opens.detail;
  await visit.ready(route);
  const candidate = { ...move, gestures: [move.gesture], family: "", isDeclared: false, why: "" };
  const { opened, hasChanged, isOutOfReach } = await visit.call("try", route.slice(0, -1), candidate);
  const isOther = opened.some(({ opens: other }) => !other?.isTimed);
  return isOutOfReach || hasChanged || isOther ? "it takes another form there" : undefined;
}
