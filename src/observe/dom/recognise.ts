import type { PopupKind } from "../../ttl";
import { controlOf } from "../controls";
import { isOnScreen } from "../on-screen";
import { closest, findWithin, focused, holds, lineOf, matches } from "../tree";
import type { Input, PopupRole } from "../types";
import { floats } from "./boxes";
import { isDialog, roleOf } from "./roles";
import * as shapes from "./shapes";
import { declaredTrigger, triggerAt } from "./triggers";

/** A popup, as it lies in the page. */
export interface Found {
  /** The element that came on screen. */
  box: Element;
  surface: Element;
  /** The element that has the role, or else the surface. */
  main: Element;
  role: PopupRole | null;
  kind: PopupKind;
  /** The trigger, if the markup names one. */
  trigger: Element | null;
}

/** Whether a box is a popup, and why. */
export interface Judgement {
  box: Element;
  popup?: Found;
  why: string;
}

export interface Scene {
  appeared: readonly Element[];
  /** Boxes that the same gesture brought earlier, such as a backdrop that came before its dialog. */
  earlier: readonly Element[];
  /** The surfaces of the popups that are known already. */
  known: readonly Element[];
  /** What the last gesture was, and what it was on. Nothing, if the box came with the page. */
  opener: { type: Input["type"]; target: Element | null } | undefined;
}

const ANNOUNCEMENT = "[role=status], [role=alert], [role=log], [role=progressbar], [data-ttl-exempt], ttl-overlay";
const NOTICE_NAME = /toast|snackbar|notification|notice|ripple|spinner|loader/i;
/** These say that a box is something else. Any other role may be a popup's, even one that ARIA does not have. */
const OTHER_ROLES =
  /^(tabpanel|tablist|row|rowgroup|(grid)?cell|\w+header|\w+item|img|separator|scrollbar|banner|main)$/;
/** How libraries mark a box that they have put beside its trigger. */
const PLACED = "[data-side], [data-placement], [data-popper-placement]";
/** A popup lies at most this many pixels from what opened it, unless it is centred or at an edge. */
const NEAR = 48;

/** Judges the boxes that have just come on screen. */
export function recognise(scene: Scene): Judgement[] {
  const fresh = scene.appeared.filter(floats);
  const floating = [...fresh, ...scene.earlier];
  const judgements: Judgement[] = [];
  const found = (): Found[] => judgements.flatMap(({ popup }) => popup ?? []);
  const isTaken = (element: Element): boolean =>
    [...scene.known, ...found().map(({ surface }) => surface)].some((surface) => holds(element, surface));

  for (const main of withRoles(scene.appeared, fresh)) {
    const judgement = isTaken(main) ? undefined : byRole(main, floating, scene);
    if (judgement && !(judgement.popup && isTaken(judgement.popup.surface))) judgements.push(judgement);
  }
  for (const box of fresh) {
    const isPart = found().some((popup) => holds(popup.box, box) || holds(popup.main, box));
    if (!isPart && !isTaken(box)) judgements.push(byLooks(box, floating, scene));
  }
  return judgements;
}

/** The elements with a popup's role that have appeared, or whose wrapper has. Dialogs first, as they hold the others. */
function withRoles(appeared: readonly Element[], floating: readonly Element[]): Element[] {
  const wrapped = floating.flatMap((box) => (box.childElementCount > 0 ? (firstWithRole(box) ?? []) : []));
  const all = [...new Set([...appeared.filter(roleOf), ...wrapped])];
  return all.sort((a, b) => Number(isDialog(roleOf(b))) - Number(isDialog(roleOf(a))));
}

function firstWithRole(box: Element): Element | undefined {
  return findWithin(box, (element) => !!roleOf(element) && element.checkVisibility({ checkVisibilityCSS: true }));
}

function byRole(main: Element, floating: readonly Element[], { known, opener }: Scene): Judgement {
  const role = roleOf(main);
  const not = (because: string): Judgement => ({ box: main, why: `it has the role ${role}, but ${because}` });
  // Radix gives the role to a copy of the text that only screen readers meet.
  const isUnseenCopy = role === "tooltip" && !isOnScreen(main);
  const holder = lineOf(main)
    .slice(isUnseenCopy ? 1 : 0)
    .find((each) => floats(each) || (each !== main && (known.includes(each) || isDialog(roleOf(each)))));
  if (holder && holder !== main && (known.includes(holder) || isDialog(roleOf(holder))))
    return not("lies flat in another popup");
  const isNewBox = !!holder && (holder === main || floating.includes(holder));
  const box = isNewBox ? holder : main;
  const sheet = shapes.sheetIn(box);
  const surface = isUnseenCopy || holds(sheet, main) || holds(main, sheet) ? sheet : main;
  const trigger = declaredTrigger([main, surface, box]);
  const as = (kind: PopupKind): Judgement => ({
    box: surface,
    popup: { box, surface, main: isUnseenCopy ? surface : main, role, trigger, kind },
    why: `it has the role ${role}`,
  });

  if (isDialog(role)) {
    const isOver = isNewBox || floating.some((each) => holds(main, each) && shapes.hasContent(each));
    if (!isOver && !opener) return not("came with the page and lies flat in it");
    // Base UI and React Aria give each toast a dialog's role.
    if (matches(main, "[aria-modal=false]") && isInNoticeRegion(main)) return not("stands among the toasts");
    if (shapes.coversViewport(surface) && !shapes.hasContent(main)) return not("shows nothing yet");
    const isModal =
      matches(main, ":modal, [aria-modal=true], [role=alertdialog]") || isShielded(surface, floating, known, trigger);
    return as(isModal ? "modal" : "popup");
  }
  // A list that pushes the page down is a popup only if a combobox says so. Otherwise it is an accordion's.
  if (!isNewBox && !(opener && matches(trigger, "[role=combobox], [aria-haspopup]")))
    return not("lies flat in the page, and no trigger claims it");
  // A sidebar is fixed, and has a menu from the start.
  if (!opener && !trigger && !shapes.hasShadow(surface)) return not("came with the page, as a sidebar does");
  const isSmallPart = shapes.areaOf(main.getBoundingClientRect()) < shapes.areaOf(surface.getBoundingClientRect()) / 4;
  if (isSmallPart && !isUnseenCopy && hasBackdrop(surface, floating, known)) return not("is a small part of a modal");
  return as(role === "tooltip" ? "tooltip" : "popup");
}

/** A box with no role is a popup if it looks like one: a sheet with content, over the page, where popups appear. */
function byLooks(box: Element, floating: readonly Element[], { known, opener }: Scene): Judgement {
  const not = (why: string): Judgement => ({ box, why });
  const { width, height } = box.getBoundingClientRect();
  if (width * height > 0 && (width < 16 || height < 8) && box.childElementCount === 0) return not("it is tiny");
  if (OTHER_ROLES.test(box.getAttribute("role") ?? "") || matches(box, "label, legend, img"))
    return not("its markup says that it is something else");
  const trigger = declaredTrigger([box]);
  // A manual popover that no button opens is often a toast.
  const isNativePopover = matches(
    box,
    matches(trigger, "[popovertarget], [commandfor]") ? "[popover]" : "[popover]:not([popover=manual])",
  );
  if (!opener && !isNativePopover && !trigger && !floating.some(shapes.coversViewport))
    return not("it came with the page");
  if (controlOf(box) === box) return not("it is a control");
  if (!shapes.hasContent(box)) return not("it shows nothing");

  const surface = shapes.sheetIn(box);
  const found = { box, surface, main: surface, role: null, trigger: trigger ?? declaredTrigger([surface]) };
  const as = (kind: PopupKind, why: string): Judgement => ({ box: surface, popup: { ...found, kind }, why });
  if (isNativePopover) return as(matches(box, "[popover=hint]") ? "tooltip" : "popup", "it is a native popover");
  if (isNotice(box, surface)) return not("it is a notice, such as a toast");
  if (hasBackdrop(surface, floating, known))
    return shapes.isSheet(surface) ? as("modal", "it is a sheet over a backdrop") : not("it is only a backdrop");
  if (!opener?.target) {
    const isClaimed = matches(found.trigger, "[aria-expanded=true]");
    return isClaimed ? as("popup", "an expanded trigger points to it") : not("no gesture brought it");
  }
  if (holds(box, opener.target)) return not("it holds what was pressed");
  if (isOneOfMany(box, floating)) return not("it is one of many alike, as a list's rows are");

  const [kind, why] = looksOver(box, surface, opener.target, opener.type);
  const isPlainText = !findWithin(surface, (each) => controlOf(each) === each);
  const isHint = isPlainText && (opener.type === "hover" || opener.type === "focus");
  return kind ? as(kind === "popup" && isHint ? "tooltip" : kind, why) : not(why);
}

function looksOver(
  box: Element,
  surface: Element,
  opener: Element,
  gesture: Input["type"],
): [PopupKind | null, string] {
  const own = surface.getBoundingClientRect();
  const viewport = shapes.viewportOf(box);
  const isFixed = getComputedStyle(box).position === "fixed";
  const isSheet = shapes.isSheet(surface);
  if (shapes.coversViewport(surface))
    return [isFixed && isSheet && gesture !== "hover" ? "modal" : null, "it fills the window"];
  if (!isFixed && !shapes.sticksOut(box) && !shapes.hasShadow(surface))
    return [null, "it lies within its parent, with no shadow"];

  const from = (triggerAt(opener, surface) ?? opener).getBoundingClientRect();
  const isNear = shapes.gap(own, from) <= NEAR;
  if (shapes.overlap(own, from) > shapes.areaOf(own) / 4 && own.height < 28)
    return [null, "it is a badge or a label on the control"];
  if (!isSheet) {
    if (isNear && findWithin(box, (each) => matches(each, PLACED))) return ["popup", "a library has placed it"];
    const isBesidePress = isNear && gesture === "click" && !matches(opener, ":read-write");
    return isBesidePress ? ["popup", "it came beside what was pressed"] : [null, "it has no background or outline"];
  }
  if (isNear) return ["popup", "it is a sheet beside its trigger"];
  if (holds(surface, focused(box.ownerDocument))) return ["popup", "it is a sheet that took the focus"];
  if (gesture === "hover") return [null, "it is far from the pointer"];
  if (closest(opener, "[aria-haspopup]:not([aria-haspopup=false]), [role=combobox]"))
    return ["popup", "it is a sheet, and what was pressed says that it opens one"];
  if (hangsFromComponent(box, own, opener)) return ["popup", "it hangs from its trigger's component"];
  const isCentred = Math.abs(own.x + own.width / 2 - viewport.width / 2) < NEAR && own.height > NEAR * 2;
  const isDrawer = own.height > viewport.height * 0.9 || (own.width > viewport.width * 0.9 && own.height > NEAR * 2);
  if (isCentred || isDrawer) return ["popup", "it is a sheet in the middle or along an edge"];
  return [null, "it is small and far from what was pressed, as a toast is"];
}

/** It may lie away from what was pressed, but against the small component that holds them both. */
function hangsFromComponent(box: Element, own: DOMRect, opener: Element): boolean {
  const component = lineOf(box)
    .slice(1, 4)
    .find((each) => holds(each, opener));
  const frame = component?.getBoundingClientRect();
  if (!frame || frame.height > NEAR * 4 || shapes.gap(own, frame) > NEAR) return false;
  const isInLine = Math.min(Math.abs(own.left - frame.left), Math.abs(own.right - frame.right)) < 2;
  return isInLine && shapes.overlap(own, frame) < shapes.areaOf(own) / 2;
}

function isNotice(box: Element, surface: Element): boolean {
  if (closest(surface, ANNOUNCEMENT) || isInNoticeRegion(surface)) return true;
  const names = lineOf(surface).slice(0, lineOf(surface).indexOf(box) + 2);
  const isPanel = /menu|dropdown|popover|panel|drawer|modal|dialog/i.test(surface.getAttribute("class") ?? "");
  if (!isPanel && names.some((each) => NOTICE_NAME.test(each.getAttribute("class") ?? ""))) return true;
  const message = findWithin(surface, (each) => matches(each, ANNOUNCEMENT));
  return !!message?.textContent && message.textContent.length > surface.textContent.length / 2;
}

/** Toasts stand in a fixed list of their own, which is a landmark or a live region. */
function isInNoticeRegion(element: Element): boolean {
  const line = lineOf(element).slice(0, 5);
  const fixed = line.findIndex((each) => getComputedStyle(each).position === "fixed");
  const isRegion = (each: Element): boolean =>
    matches(each, "[aria-live=polite], [aria-live=assertive]") ||
    (matches(each, "[role=region], section") && NOTICE_NAME.test(each.getAttribute("aria-label") ?? ""));
  return fixed >= 0 && line.slice(1, fixed + 3).some(isRegion);
}

/** The rows of a long list, the slides of a carousel or the pins of a map come several at once. */
function isOneOfMany(box: Element, floating: readonly Element[]): boolean {
  const isAlike = (other: Element): boolean => other.localName === box.localName && other.className === box.className;
  const siblings = floating.length > 2 ? floating.filter((other) => other.parentNode === box.parentNode) : [];
  return siblings.filter((other) => isAlike(other) && shapes.hasContent(other)).length > 2;
}

/** Whether something tinted came with it, and dims the whole page. */
export function hasBackdrop(surface: Element, floating: readonly Element[], known: readonly Element[]): boolean {
  const dims = (each: Element): boolean => {
    if (each === surface || !shapes.coversViewport(each)) return false;
    const { opacity, backdropFilter } = getComputedStyle(each);
    const tint = shapes.opacityOfBackground(each);
    const isSeenThrough = tint < 0.95 || Number(opacity) < 0.95;
    return (tint > 0 && isSeenThrough) || backdropFilter !== "none";
  };
  // A list inside a modal also lies inside that modal's backdrop.
  const isAnothers = (each: Element): boolean => known.some((other) => holds(each, other));
  return floating.some(dims) || lineOf(surface).some((each) => floats(each) && dims(each) && !isAnothers(each));
}

/** A dialog is modal without saying so if it dims the page, or hides it and hangs from nothing. */
function isShielded(
  surface: Element,
  floating: readonly Element[],
  known: readonly Element[],
  trigger: Element | null,
): boolean {
  if (hasBackdrop(surface, floating, known)) return true;
  const isAnchored = !!closest(surface, PLACED);
  return !isAnchored && !!closest(trigger, "[inert], [aria-hidden=true]");
}
