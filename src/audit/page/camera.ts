import type { Check } from "../../checks/check";
import type { Context } from "../../checks/context";
import type { Driver } from "../../checks/input/driver";
import { isProbe, PROBE } from "../../checks/probes";
import { boxOf, type Box, type Mark, type Verdict } from "../../checks/verdict";
import { isOnScreen } from "../../observe/on-screen";
import { focused } from "../../observe/tree";
import type { CheckResult, Picture } from "../results/report";
import { maskSecrets } from "./mask";

type Shot = Omit<Picture, "region"> & { parts: Box[] };

const MARGIN = 32;
const SMALLEST = { width: 360, height: 200 };
/** Whatever the last gesture set moving has ended by now. */
const AT_REST_MS = 400;

/** Pictures a check's page just before its last gesture, and as it fails. */
export class Camera {
  private subject: { captions: NonNullable<Check["pictures"]>; context: Context } | undefined;
  private before: Shot | undefined;
  private after: Shot | undefined;

  constructor(
    private readonly driver: Driver,
    private readonly picture: () => Promise<string>,
  ) {}

  /** With no captions, it takes no pictures. */
  begin(captions: Check["pictures"], context: Context): void {
    this.subject = captions && { captions, context };
    this.before = this.after = undefined;
  }

  async beforeGesture(): Promise<void> {
    this.before = await this.take(this.subject?.captions.before);
  }

  async onFailure({ marks }: Verdict): Promise<void> {
    if (!this.subject) return;
    await this.driver.until(() => false, AT_REST_MS);
    this.after = await this.take(this.subject.captions.after);
    const marked = (this.subject.captions.marks === "before" && this.before) || this.after;
    if (marked && marks?.length) marked.marks = marks;
  }

  end(): CheckResult["pictures"] {
    const { before, after } = this;
    this.subject = undefined;
    if (!after) return undefined;
    const shots = before ? [before, after] : [after];
    const region = regionRound(shots.flatMap(({ parts, marks = [] }) => [...parts, ...marks.flatMap(extentOf)]));
    const framed = ({ parts, ...shot }: Shot): Picture => ({ ...shot, region });
    return { ...(before && { before: framed(before) }), after: framed(after) };
  }

  private async take(caption: string | undefined): Promise<Shot | undefined> {
    if (!this.subject || !caption) return undefined;
    const { captions, context } = this.subject;
    const { popup, child, sibling } = context;
    const elements = [
      await popup.spec.trigger?.find(),
      await popup.shown(),
      await child?.shown(),
      await sibling?.shown(),
    ];
    const parts = elements.flatMap((each) => (each ? [boxOf(each.getBoundingClientRect())] : []));
    const focus = focused();
    const isFocusSeen = captions.showsFocus && focus && focus !== document.body && !isProbe(focus) && isOnScreen(focus);
    const unseen = [...document.querySelectorAll(PROBE)].map((probe) =>
      probe.animate({ opacity: [0, 0] }, { duration: Infinity }),
    );
    const unmask = maskSecrets();
    const jpeg = await this.picture().finally(unmask);
    for (const animation of unseen) animation.cancel();
    const viewport = { width: innerWidth, height: innerHeight };
    return { jpeg, caption, viewport, parts, ...(isFocusSeen && { focus: boxOf(focus.getBoundingClientRect()) }) };
  }
}

/** What cuts off or covers a popup may be the whole page, and need not be shown whole. */
function extentOf(mark: Mark): Box[] {
  if ("box" in mark) return mark.box.width * mark.box.height > (innerWidth * innerHeight) / 3 ? [] : [mark.box];
  return [mark.from, mark.to].map((point) => ({ ...point, width: 1, height: 1 }));
}

/** The part of the window that holds these boxes, with a margin. */
export function regionRound(boxes: readonly Box[]): Box {
  if (boxes.length === 0) return { x: 0, y: 0, width: innerWidth, height: innerHeight };
  const span = (starts: number[], ends: number[], least: number, whole: number): [number, number] => {
    const [start, end] = [Math.max(Math.min(...starts), 0) - MARGIN, Math.min(Math.max(...ends), whole) + MARGIN];
    const size = Math.min(Math.max(Math.ceil(end - start), least), whole);
    return [Math.min(Math.max(Math.round((start + end - size) / 2), 0), whole - size), size];
  };
  const [x, width] = span(
    boxes.map((box) => box.x),
    boxes.map((box) => box.x + box.width),
    SMALLEST.width,
    innerWidth,
  );
  const [y, height] = span(
    boxes.map((box) => box.y),
    boxes.map((box) => box.y + box.height),
    SMALLEST.height,
    innerHeight,
  );
  return { x, y, width, height };
}
