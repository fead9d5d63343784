import { findWithin, matches } from "../observe/tree";
import type { Context } from "./context";
import { LISTS } from "./kinds";
import { itemsIn } from "./parts";
import { doesNotApply, type Verdict } from "./verdict";

const WORK = "input, textarea, [aria-multiselectable=true], [role=menuitemcheckbox]";

/** Good libraries close a list of nothing but items at a press on its margin, and nobody loses anything by that. */
export async function sparingPlainList(
  context: Context,
  judge: (box: HTMLElement) => Promise<Verdict>,
): Promise<Verdict> {
  const { popup, setup, driver } = context;
  const box = await popup.open();
  const isPlain =
    !setup.isStrict &&
    popup.is(...LISTS) &&
    lettersOf(itemsIn(box, driver)) === lettersOf([box]) &&
    !findWithin(box, (each) => matches(each, WORK));
  const verdict = await judge(box);
  return isPlain && verdict.status === "failed" ? doesNotApply("it holds nothing but items to choose") : verdict;
}

function lettersOf(elements: readonly Element[]): string {
  return elements.map(({ textContent }) => textContent.replace(/\s/g, "")).join("");
}
