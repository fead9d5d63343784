import { LIGHT } from "../../checks/kinds";
import { IN_TURN, type CheckId } from "../../checks/list";
import { freshNotes, type Notes } from "../../checks/notes";
import { explore, type Discovery, type Found } from "../explore/explore";
import { stepsOf, type Route } from "../explore/route";
import { isFault, stepOf, type CheckResult, type PopupResult } from "../results/report";
import { reasonToSkip, type Skip } from "../results/skips";
import { componentOf } from "./component";
import { examine } from "./examine";
import { blameOn } from "./refusals";
import type { Visit } from "./visit";

/** A popup that has been checked, with what is needed to check it in another mode. */
export interface Examined {
  found: Found;
  notes: Notes;
  result: PopupResult;
  parent: PopupResult | undefined;
}

export interface PageAudit {
  skips: readonly Skip[];
  /** The checks to run, if not all. */
  only?: readonly CheckId[] | undefined;
  withPictures: boolean;
  /** Each popup is added as its checks end, so that a page which then hangs loses none of them. */
  popups: PopupResult[];
  /** What was found in the same story before its play function ran. */
  earlier?: Discovery | undefined;
  /** An arg by which the story may be holding its popup closed. */
  closingArg?: string | undefined;
}

/** Finds the popups of a page that has begun, and checks each. */
export async function auditPage(
  visit: Visit,
  audit: PageAudit,
): Promise<{ discovery: Discovery; examined: Examined[] }> {
  const { skips, only, withPictures, popups, earlier } = audit;
  const discovery = await explore(visit, earlier);
  const examined: Examined[] = [];
  const resultOf = (found: Found | undefined): PopupResult | undefined =>
    examined.find((each) => each.found === found)?.result;

  function describe(wanted: string, route: Route, parent: Found | undefined): Omit<PopupResult, "kind" | "checks"> {
    let name = wanted;
    for (let number = 2; popups.some((popup) => popup.name === name); number++) name = `${wanted} (${number})`;
    const steps = stepsOf(route);
    if (earlier) steps.splice(0, Number(route[0]?.gesture === "load"), "Let the story's play function run.");
    return {
      name,
      ...(parent && { parent: resultOf(parent)?.name }),
      ...(earlier && { isAfterPlay: true }),
      steps,
      route: route.map(stepOf),
    };
  }

  for (const found of discovery.popups) {
    const { route, popup, parent } = found;
    const { kind, ownName, isDisclosure, isPinned } = popup;
    const described = describe(popup.name, route, parent);
    const result: PopupResult = {
      ...described,
      kind,
      ...(ownName !== popup.name && { ownName }),
      ...(isDisclosure && { isDisclosure }),
      ...(isPinned && { isPinned }),
      checks: [],
    };
    const isBeside = (other: Found): boolean =>
      other !== found &&
      other.parent === parent &&
      other.route.length === route.length &&
      LIGHT.includes(other.popup.behavesAs) &&
      other.route.at(-1)?.gesture === "click";
    // A popup that is held open says nothing about where the focus would go.
    const checks = IN_TURN.filter(
      ({ id, turn }) =>
        (only?.includes(id) ?? true) && (!isPinned || (turn === "looks" && id !== "opens" && id !== "focus-in")),
    );
    const plan = {
      found,
      checks,
      children: discovery.popups.flatMap((other) => (other.route.at(-2)?.opens === popup ? other.route.slice(-1) : [])),
      sibling: discovery.popups.find(isBeside)?.route.at(-1),
      parentFailed:
        resultOf(parent)
          ?.checks.filter(isFault)
          .map(({ id }) => id) ?? [],
      notes: freshNotes(),
      withPictures,
      mayNeedUse: !!found.isAfterUse && !popup.isTimed && route.at(-1)?.gesture !== "key",
      skipFor: (id: CheckId) => reasonToSkip(skips, result.name, id),
    };
    visit.explain(`Checking “${result.name}”:`);
    if (route[0]?.gesture === "load" && !isPinned && !visit.page.isRestorable)
      result.checks = [notOpened("it was open already, and nothing opens it again. Give a `reset` that does")];
    else result.checks = await examine(visit, plan);
    if (isPinned) result.checks.unshift(notOpened("it is held open, so only what can be seen of it is checked"));
    popups.push(result);
    examined.push({ found, notes: plan.notes, result, parent: resultOf(parent) });
    if (!result.checks.some(({ status }) => status === "failed") || !visit.page.isRestorable) continue;
    const component = await componentOf(visit, route, result.checks.some(isFault));
    if (component) result.component = component;
  }

  for (const { route, parent, kind, isFault, detail, hasThrown, refusal } of discovery.silent) {
    const { address, label } = route.at(-1) ?? {};
    const described = describe(address?.name || label || "", route, parent);
    const skip = reasonToSkip(skips, described.name, "opens");
    const doubt =
      (skip && `skipped: ${skip}`) ||
      (refusal && `it opens nothing, which may follow from ${blameOn(refusal)}`) ||
      (!isFault && detail) ||
      (!hasThrown &&
        audit.closingArg &&
        `it opens nothing, and the story may be holding it closed by its arg “${audit.closingArg}”`);
    popups.push({
      ...described,
      kind,
      checks: [doubt ? notOpened(doubt) : { id: "opens", status: "failed", severity: "fault", detail, cause: detail }],
    });
  }
  return { discovery, examined };
}

function notOpened(detail: string): CheckResult {
  return { id: "opens", status: "not run", severity: "fault", detail };
}
