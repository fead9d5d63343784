import type { Stop } from "./events";
import { holdTouches } from "./touch-lock";

/** Marks the root while it is locked. Base UI, which waits for another's lock to end, watches the attributes. */
const LOCKED = "data-ttl-scroll-lock";

/** Radix, if it opens at the same moment, has measured the scrollbar too, and would make room a second time. */
const KEEP_ROOM = "html{scrollbar-gutter:stable!important}body[data-scroll-locked]{margin-right:0!important}";

/**
 * Measures the page, and returns a function that stops it from scrolling. The scrollbar's room stays reserved, so
 * nothing shifts, fixed elements included. Measuring before a modal mounts saves laying the page out twice.
 */
export function prepareScrollLock(document: Document): () => Stop {
  const { documentElement: html, body, defaultView: view } = document;
  // As in jsdom, where nothing scrolls.
  if (!view || !document.adoptedStyleSheets) return () => () => {};

  const isLockedByOther = (): boolean =>
    [html, body].some((element) => element.style.overflowY === "hidden" || element.hasAttribute("data-scroll-locked"));
  /** The page's width beside its scrollbar, or 0 if none takes room. */
  const measure = (): number => (view.innerWidth > html.clientWidth ? html.offsetWidth : 0);
  const prepared = isLockedByOther() || html.hasAttribute(LOCKED) ? undefined : measure();

  return () => {
    // Not inline styles: other libraries save those and put them back, which would leave a lock behind.
    const sheet = new view.CSSStyleSheet();
    const observer = new MutationObserver(() => update());
    const releaseTouches = holdTouches(view);
    let isHeld = true;
    /** The rules that keep the scrollbar's room, once it has been measured. */
    let room = "";

    function lock(known: number | undefined): void {
      sheet.replaceSync("");
      // The viewport takes its overflow from the body unless the root has one. Hiding both would break sticky elements.
      const scroller = getComputedStyle(html).overflow === "visible" ? "body" : "html";
      const hide = `${scroller}{overflow:hidden!important}`;
      const width = room ? 0 : (known ?? measure());
      if (width === 0) return sheet.replaceSync(hide + room);
      room = KEEP_ROOM;
      sheet.replaceSync(hide + room);
      // WebKit's gutter is not as wide as a styled scrollbar.
      const gained = html.offsetWidth - width;
      if (gained === 0) return;
      room += `html{width:calc(100% - ${gained}px)!important}`;
      sheet.replaceSync(hide + room);
    }

    /** Another library's lock may come or go at any time. One that came later found no scrollbar to make room for. */
    function update(known?: number): void {
      if (isHeld) return lock(known);
      if (room && isLockedByOther()) return sheet.replaceSync(room);
      observer.disconnect();
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
    }

    document.adoptedStyleSheets.push(sheet);
    html.setAttribute(LOCKED, "");
    update(isLockedByOther() ? undefined : prepared);
    for (const element of [html, body]) observer.observe(element, { attributes: true });
    return () => {
      isHeld = false;
      html.removeAttribute(LOCKED);
      releaseTouches();
      update();
    };
  };
}
