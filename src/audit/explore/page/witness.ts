import { focused } from "../../../observe/tree";
import type { Scene, Setup } from "../../../checks/scene";
import type { Box, CheckResult, Picture } from "../../results/findings";

/** Takes a picture of the viewport, and says where the pointer is. */
export type Camera = () => Promise<Pick<Picture, "jpeg" | "pointer">>;

const MARGIN = 48;
const SMALLEST = { width: 420, height: 260 };

/** Pictures a check's page as the popup was last opened, and again as the check fails. */
export class Witness implements NonNullable<Setup["witness"]> {
  private scene: Scene | undefined;
  private before: Omit<Picture, "region"> | undefined;
  private after: Omit<Picture, "region"> | undefined;
  private boxes: DOMRect[] = [];

  constructor(private readonly camera: Camera | undefined) {}

  /** With no scene, it takes no pictures until it is begun again. */
  async begin(scene: Scene | undefined): Promise<void> {
    this.scene = scene;
    this.boxes = [];
    this.after = undefined;
    this.before = await this.take();
  }

  async opened(): Promise<void> {
    this.before = await this.take();
  }

  async failed(): Promise<void> {
    this.after = await this.take();
  }

  pictures(): CheckResult["pictures"] {
    if (!this.before || !this.after) return undefined;
    const region = regionRound(this.boxes);
    return { before: { ...this.before, region }, after: { ...this.after, region } };
  }

  private async take(): Promise<Omit<Picture, "region"> | undefined> {
    if (!this.scene || !this.camera) return undefined;
    const { popup, setup } = this.scene;
    const focus = focused() === document.body ? undefined : focused()?.getBoundingClientRect();
    const parts = [await setup.popup.trigger.find(), await popup.shown(), await setup.child?.popup.find()];
    this.boxes.push(...parts.flatMap((part) => part?.getBoundingClientRect() ?? []), ...(focus ? [focus] : []));
    const viewport = { width: innerWidth, height: innerHeight };
    return { ...(await this.camera()), viewport, ...(focus && { focus: plain(focus) }) };
  }
}

function plain({ x, y, width, height }: Box): Box {
  return { x: Math.round(x), y: Math.round(y), width: Math.round(width), height: Math.round(height) };
}

function regionRound(boxes: readonly DOMRect[]): Box {
  if (boxes.length === 0) return { x: 0, y: 0, width: innerWidth, height: innerHeight };
  const span = (starts: number[], ends: number[], least: number, whole: number): [number, number] => {
    const [start, end] = [Math.min(...starts) - MARGIN, Math.max(...ends) + MARGIN];
    const size = Math.min(Math.max(end - start, least), whole);
    return [Math.min(Math.max((start + end - size) / 2, 0), whole - size), size];
  };
  const edges = (edge: "left" | "right" | "top" | "bottom"): number[] => boxes.map((box) => box[edge]);
  const [x, width] = span(edges("left"), edges("right"), SMALLEST.width, innerWidth);
  const [y, height] = span(edges("top"), edges("bottom"), SMALLEST.height, innerHeight);
  return plain({ x, y, width, height });
}
