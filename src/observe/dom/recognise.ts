import type { PopupKind } from "../../ttl";
import { controlOf } from "../controls";
import { closest, findWithin, focused, holds, lineOf } from "../tree";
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

export interface Scene {
  appeared: readonly Element[];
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
/** A popup lies at most this many pixels from what opened it, unless it is centred or at an edge. */
const NEAR = 48;

/** The popups among the boxes that have just come on screen. */
export function recognise(scene: Scene): Found[] {
  const floating = scene.appeared.filter(floats);
  const found: Found[] = [];
  const isTaken = (element: Element): boolean =>
    [...scene.known, ...found.map(({ surface }) => surface)].some((surface) => holds(element, surface));

  for (const main of withRoles(scene.appeared, floating)) {
    const popup = isTaken(main) ? undefined : byRole(main, floating, scene);
    if (popup && !isTaken(popup.surface)) found.push(popup);
  }
  for (const box of floating) {
    const isPart = found.some((popup) => holds(popup.box, box) || holds(popup.main, box));
    const popup = isPart || isTaken(box) ? undefined : byLooks(box, floating, scene);
    if (popup) found.push(popup);
  }
  return found;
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

function byRole(main: Element, floating: readonly Element[], { known, opener }: Scene): Found | undefined {
  const role = roleOf(main);
  // A list that lies flat in a dialog or another popup is only its content.
  const holder = lineOf(main).find(
    (each) => floats(each) || (each !== main && (known.includes(each) || isDialog(roleOf(each)))),
  );
  if (holder && holder !== main && (known.includes(holder) || isDialog(roleOf(holder)))) return undefined;
  const isNewBox = !!holder && (holder === main || floating.includes(holder));
  const box = isNewBox ? holder : main;
  const sheet = shapes.sheetIn(box);
  const surface = holds(sheet, main) || holds(main, sheet) ? sheet : main;
  const trigger = declaredTrigger([main, surface, box]);

  if (isDialog(role)) {
    const isOver = isNewBox || floating.some((each) => holds(main, each) && shapes.hasContent(each));
    if (!isOver && !opener) return undefined;
    // Base UI and React Aria give each toast a dialog's role.
    if (main.matches("[aria-modal=false]") && isInNoticeRegion(main)) return undefined;
    const isModal =
      main.matches(":modal, [aria-modal=true], [role=alertdialog]") || isShielded(surface, floating, known, trigger);
    return { box, surface, main, role, trigger, kind: isModal ? "modal" : "popup" };
  }
  // A list that pushes the page down is a popup only if a combobox says so. Otherwise it is an accordion's.
  if (!isNewBox && !(opener && trigger?.matches("[role=combobox], [aria-haspopup]"))) return undefined;
  // A sidebar is fixed, and has a menu from the start.
  if (!opener && !trigger && !shapes.hasShadow(surface)) return undefined;
  const isSmallPart = shapes.areaOf(main.getBoundingClientRect()) < shapes.areaOf(surface.getBoundingClientRect()) / 4;
  if (isSmallPart && hasBackdrop(surface, floating, known)) return undefined;
  return { box, surface, main, role, trigger, kind: role === "tooltip" ? "tooltip" : "popup" };
}

/** A box with no role is a popup if it looks like one: a sheet with content, over the page, where popups appear. */
function byLooks(box: Element, floating: readonly Element[], { known, opener }: Scene): Found | undefined {
  const { width, height } = box.getBoundingClientRect();
  const isTiny = width * height > 0 && (width < 16 || height < 8) && box.childElementCount === 0;
  if (isTiny || OTHER_ROLES.test(box.getAttribute("role") ?? "") || box.matches("label, legend, img")) return undefined;
  const trigger = declaredTrigger([box]);
  // A manual popover that no button opens is often a toast.
  const isNativePopover = box.matches(
    trigger?.matches("[popovertarget], [commandfor]") ? "[popover]" : "[popover]:not([popover=manual])",
  );
  if (!opener && !isNativePopover && !trigger && !floating.some(shapes.coversViewport)) return undefined;
  if (controlOf(box) === box || !shapes.hasContent(box)) return undefined;

  const surface = shapes.sheetIn(box);
  const found = { box, surface, main: surface, role: null, trigger: trigger ?? declaredTrigger([surface]) };
  if (isNativePopover) return { ...found, kind: box.matches("[popover=hint]") ? "tooltip" : "popup" };
  if (isNotice(box, surface)) return undefined;
  if (hasBackdrop(surface, floating, known)) return shapes.isSheet(surface) ? { ...found, kind: "modal" } : undefined;
  if (!opener?.target) return found.trigger?.matches("[aria-expanded=true]") ? { ...found, kind: "popup" } : undefined;
  // What holds the element that was pressed was there before, or is the next page.
  if (holds(box, opener.target) || isOneOfMany(box, floating)) return undefined;

  const kind = looksOver(box, surface, opener.target, opener.type);
  const isPlainText = !findWithin(surface, (each) => controlOf(each) === each);
  const isHint = isPlainText && (opener.type === "hover" || opener.type === "focus");
  return kind && { ...found, kind: kind === "popup" && isHint ? "tooltip" : kind };
}

function looksOver(box: Element, surface: Element, opener: Element, gesture: Input["type"]): PopupKind | undefined {
  const own = surface.getBoundingClientRect();
  const viewport = shapes.viewportOf(box);
  const isFixed = getComputedStyle(box).position === "fixed";
  const isSheet = shapes.isSheet(surface);
  if (shapes.coversViewport(surface)) return isFixed && isSheet && gesture !== "hover" ? "modal" : undefined;
  if (!isFixed && !shapes.sticksOut(box) && !shapes.hasShadow(surface)) return undefined;

  const from = (triggerAt(opener, surface) ?? opener).getBoundingClientRect();
  const isNear = shapes.gap(own, from) <= NEAR;
  // A count on a button's corner, or a label that has floated up out of its field.
  if (shapes.overlap(own, from) > shapes.areaOf(own) / 4 && own.height < 28) return undefined;
  if (!isSheet) return isNear && gesture === "click" && !opener.matches(":read-write") ? "popup" : undefined;
  if (isNear || holds(surface, focused(box.ownerDocument))) return "popup";
  if (gesture === "hover") return undefined;
  if (hangsFromComponent(box, own, opener)) return "popup";
  const isCentred = Math.abs(own.x + own.width / 2 - viewport.width / 2) < NEAR && own.height > NEAR * 2;
  const isDrawer = own.height > viewport.height * 0.9 || (own.width > viewport.width * 0.9 && own.height > NEAR * 2);
  // What is left is small and in a corner, as a toast is.
  return isCentred || isDrawer ? "popup" : undefined;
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
  const message = findWithin(surface, (each) => each.matches(ANNOUNCEMENT));
  return !!message?.textContent && message.textContent.length > surface.textContent.length / 2;
}

/** Toasts stand in a fixed list of their own, which is a landmark or a live region. */
function isInNoticeRegion(element: Element): boolean {
  const line = lineOf(element).slice(0, 5);
  const fixed = line.findIndex((each) => getComputedStyle(each).position === "fixed");
  const isRegion = (each: Element): boolean =>
    each.matches("[aria-live=polite], [aria-live=assertive]") ||
    (each.matches("[role=region], section") && NOTICE_NAME.test(each.getAttribute("aria-label") ?? ""));
  return fixed >= 0 && line.slice(1, fixed + 3).some(isRegion);
}

/** The rows of a long list, the slides of a carousel or the pins of a map come several at once. */
function isOneOfMany(box: Element, floating: readonly Element[]): boolean {
  const isAlike = (other: Element): boolean => other.localName === box.localName && other.className === box.className;
  const siblings = floating.length > 2 ? floating.filter((other) => other.parentNode === box.parentNode) : [];
  return siblings.filter((other) => isAlike(other) && shapes.hasContent(other)).length > 2;
}

/** Whether something tinted came with it, and dims the whole page. */
function hasBackdrop(surface: Element, floating: readonly Element[], known: readonly Element[]): boolean {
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
  const isAnchored = !!closest(surface, "[data-side], [data-placement], [data-popper-placement]");
  return !isAnchored && !!closest(trigger, "[inert], [aria-hidden=true]");
}
