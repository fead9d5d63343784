import { firstWordsOf, ownText } from "../../observe/names";
import { isOnScreen } from "../../observe/on-screen";
import { childrenOf, findWithin, lineOf, matches } from "../../observe/tree";
import type { Check } from "../check";
import type { Context } from "../context";
import { spotOn } from "../input/aim";
import { retype } from "../input/gestures";
import { KINDS } from "../kinds";
import { claimsList, isTextField, itemsIn } from "../parts";
import { doesNotApply, failed, markOn, PASSED, unlessUnjudged, type Verdict } from "../verdict";

export const picks: Check<"picks"> = {
  id: "picks",
  title: "Its field shows the option that was pressed",
  kinds: ["dropdown", "combobox", "popover", "modal"],
  faultOf: KINDS,
  turn: "last",
  awaitsServer: true,
  pictures: { before: "The option that is pressed", after: "What the field then shows", marks: "before" },
  guidance: {
    problem: "It picks another option than the one pressed",
    hurts: "Everyone: a wrong value is chosen, and may be sent unnoticed.",
    repeat: "Click an option, and read the field.",
    fix: "Choose by the option's value, not by its index. Keep the list open through the press, with preventDefault() on mousedown.",
  },
  async run(context) {
    const { popup, user } = context;
    if (!(await isSelect(context))) return doesNotApply("its trigger is no select or combobox");
    const plain = await pickOne(context, await popup.open());
    const trigger = await popup.trigger().catch(unlessUnjudged);
    if (plain !== PASSED || !trigger || !isTextField(trigger) || matches(trigger, "[readonly]")) return plain;
    const box = await popup.open().catch(unlessUnjudged);
    const text = box && searchFor(context, box);
    if (!text) return PASSED;
    await retype(text, trigger, user);
    // A search may take a moment.
    await context.until(() => false, Math.max(context.setup.watch, 1000));
    const filtered = await popup.settled();
    const verdict = filtered && (await pickOne(context, filtered, text));
    return verdict?.status === "failed" ? verdict : PASSED;
  },
};

/** A select may keep its list in a dialog, beside a search field. */
async function isSelect({ popup }: Context): Promise<boolean> {
  if (popup.is("dropdown", "combobox")) return true;
  const isClaimed = claimsList((await popup.triggerIfAny()) ?? null);
  return isClaimed && !!findWithin(await popup.open(), (each) => matches(each, "[role=option]"));
}

/** The first letters of the last option, which filtering brings to another place in the list. */
function searchFor({ driver, notes }: Context, box: Element): string | undefined {
  const labels = notes.options ?? itemsIn(box, driver).map(wordsIn);
  return /^[\p{L}\p{N}]{2,3}/u.exec(labels.at(-1) ?? "")?.[0];
}

async function pickOne(context: Context, box: HTMLElement, typed?: string): Promise<Verdict> {
  const { popup, driver, user, notes } = context;
  const trigger = await popup.trigger();
  const read = readerOf(trigger, box);
  // Its options may come from a server.
  await context.until(() => itemsIn(box, driver).length > 0);
  const items = itemsIn(box, driver).filter((item) => wordsIn(item) && spotOn(item));
  const labels = (notes.options ??= items.map(wordsIn));
  const shown = read();
  // An offer such as `Add "Qui"` leaves the field's text as it is.
  const addsTyped = (label: string): boolean =>
    !!typed && !labels.includes(label) && label.split(/[^\p{L}\p{N}]+/u).includes(typed);
  const fresh = items
    .filter((item) => !matches(item, "[aria-selected=true], [aria-checked=true]"))
    .filter((item) => !shown.includes(wordsIn(item)) && !addsTyped(wordsIn(item)));
  const item = fresh[1] ?? fresh[0];
  if (!item) return doesNotApply("it has no other option to choose");
  const label = wordsIn(item);
  const marks = [markOn(item, "The option")];
  const repeat = `${typed ? `Type “${typed}”. ` : ""}Click “${label}”.`;
  await user.click(item);
  if (await context.until(() => read().includes(label))) return PASSED;
  const now = read();
  if (now === shown)
    return unchanged(
      context,
      read,
      failed(`A press on “${label}” chooses nothing, though the keyboard can`, { marks, repeat }),
    );
  // A field may show a short form of its option, or a count.
  const other = labels.find(
    (each) =>
      !label.includes(each) && !shown.includes(each) && (now === each || (each.length > 2 && now.includes(each))),
  );
  return other ? failed(`After a press on “${label}”, the field shows “${other}”`, { marks, repeat }) : PASSED;
}

/** A story may hold the value fixed, and then no key changes it either. */
async function unchanged(context: Context, read: () => string, failure: Verdict): Promise<Verdict> {
  const shown = read();
  if (await context.popup.open().catch(unlessUnjudged)) {
    for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await context.user.press(key);
    if (await context.until(() => read() !== shown)) return failure;
  }
  return doesNotApply("its field does not show what is chosen");
}

/** Reads the field, with any chips or value that are drawn in its frame. */
function readerOf(trigger: Element, box: Element): () => string {
  const isFieldHigh = (each: Element): boolean => each.getBoundingClientRect().height <= 100;
  const frames = lineOf(trigger).slice(0, 5).filter(isFieldHigh);
  const frame =
    frames.findLast(
      (each) =>
        !matches(each, "body, main, form") && each.querySelectorAll("[role=combobox], [aria-haspopup]").length <= 2,
    ) ?? trigger;
  const textOf = (element: Element): string[] => {
    if (
      element === box ||
      matches(element, "[role=listbox], [role=status], [aria-live], style") ||
      getComputedStyle(element).display === "none"
    )
      return [];
    const own = element instanceof HTMLInputElement ? (isOnScreen(element) ? element.value : "") : ownText(element);
    return [own, ...childrenOf(element).flatMap(textOf)];
  };
  return () => textOf(frame).filter(Boolean).join(" ");
}

function wordsIn(item: Element): string {
  return (item.textContent.trim() || firstWordsOf(item)).replace(/\s+/g, " ");
}
