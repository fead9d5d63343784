import { createContext, type Context } from "../../checks/context";
import { TIMEOUT_MS } from "../../checks/input/waiting";
import { PROTOCOL, type CheckId } from "../../checks/list";
import { asParent } from "../../checks/nesting";
import type { Finder as AnyFinder, PopupSpec } from "../../checks/popup";
import { shownPopups } from "../../checks/shown";
import { holds } from "../../observe/tree";
import { kitDriver } from "../driver";
import { Finder } from "./locate";
import { closesOnOutside, type ContractOptions, type Subject } from "./options";

const WATCH_MS = 100;

export function contextOf(options: ContractOptions, canvasElement: HTMLElement): Context {
  const {
    child,
    sibling,
    exempt,
    close,
    skip,
    only,
    level = "protocol",
    timeout = TIMEOUT_MS,
    watch = WATCH_MS,
  } = options;
  const isStrict = level === "protocol" && !only;
  const parent = options.parent && contextOf({ ...options.parent, timeout, watch, level: "all" }, canvasElement);
  const popup = specOf(options, canvasElement);
  const isAsked = (id: CheckId): boolean =>
    only?.includes(id) ?? (!isStrict || PROTOCOL.some((each) => each.id === id));
  const setup = {
    popup: { ...popup, reach: parent && (() => parent.popup.open()) },
    child: child && { ...specOf(child, canvasElement), closesOnOutside: closesOnOutside(child) },
    sibling: sibling && specOf(sibling, canvasElement),
    parent: parent && asParent(parent, []),
    exempt: exempt ? new Finder(exempt, "exempt region", canvasElement) : undefined,
    closesOnOutside: closesOnOutside(options),
    closesOnEscape: options.closeOnEscape ?? true,
    wants: (id: CheckId) => isAsked(id) && skip?.[id] === undefined,
  };
  return createContext({ ...setup, close, isStrict, timeout, watch }, kitDriver);
}

function specOf({ trigger, popup, kind = "popover", open }: Subject, canvasElement: HTMLElement): PopupSpec {
  const triggerFinder = trigger ? new Finder(trigger, "trigger", canvasElement) : undefined;
  return {
    kind,
    open,
    gesture: !trigger ? "load" : kind === "tooltip" ? "hover" : kind === "context-menu" ? "right-click" : "click",
    trigger: triggerFinder,
    box: popup ? new Finder(popup, "popup", canvasElement) : openedBy(triggerFinder, kind === "tooltip"),
  };
}

/** Finds the popup that a trigger has opened or, with no trigger, the last to have opened. */
function openedBy(trigger: Finder | undefined, isTooltip: boolean): AnyFinder {
  let known: HTMLElement | undefined;
  return {
    whyMissing: () => "No popup was seen to come from its trigger. If there is one, give `popup`",
    async find() {
      known = (await trigger?.find()) ?? known;
      const own = shownPopups().filter(
        (each) => !trigger || holds(known ?? null, each.trigger) || holds(each.trigger, known ?? null),
      );
      // A button may have a tooltip as well as a menu.
      const best =
        own.findLast(({ kind }) => (kind === "tooltip") === isTooltip) ?? (isTooltip ? own.at(-1) : undefined);
      return best?.surface as HTMLElement | undefined;
    },
  };
}
