import pixelmatch from "pixelmatch";
import { PNG } from "pngjs";
import type { Album } from "./album";
import type { Film, Frame } from "./film";

/** A frame that differs. With only one side, it was added or removed. */
export interface Difference {
  before?: Frame;
  after?: Frame;
  /** The picture of the pixels that differ. Without one, only the ttl does. */
  image?: string;
  pixels?: number;
}

/** Pairs the frames of two films by caption, so that one new step does not put all the later ones out of line. */
export function compare(
  before: Film | undefined,
  after: Film | undefined,
  album: Pick<Album, "keep" | "read">,
): Difference[] {
  const unpaired = new Set(before?.frames);
  const frames = after?.frames ?? [];
  const take = (matches: (old: Frame) => boolean): Frame | undefined => {
    const old = [...unpaired].find(matches);
    if (old) unpaired.delete(old);
    return old;
  };
  // A renamed step's frames are paired last, or a new step would take those of the steps after it.
  const pairs = frames
    .map(({ caption, step }) => take((old) => old.caption === caption && old.step === step))
    .map((exact, at) => exact ?? take((old) => old.caption === frames[at]?.caption));
  const differences = frames.flatMap((frame, at): Difference[] => {
    const old = pairs[at];
    if (!old) return [{ after: frame }];
    const painted = old.image === frame.image ? undefined : paint(album.read(old.image), album.read(frame.image));
    if (painted) return [{ before: old, after: frame, image: album.keep(painted.png), pixels: painted.pixels }];
    return valuesOf(old) === valuesOf(frame) ? [] : [{ before: old, after: frame }];
  });
  return [...differences, ...[...unpaired].map((frame) => ({ before: frame }))];
}

function valuesOf({ popups }: Frame): string {
  return JSON.stringify(popups.map(({ name, ttl }) => [name, ttl]));
}

/** Both pictures come from one browser on one machine, so no difference is too small to count. */
function paint(before: Buffer, after: Buffer): { png: Buffer; pixels: number } | undefined {
  const pair = [PNG.sync.read(before), PNG.sync.read(after)];
  // A story may have been given another viewport.
  const [width, height] = [Math.max(...pair.map((each) => each.width)), Math.max(...pair.map((each) => each.height))];
  const [a, b] = pair.map((each) => {
    const padded = new PNG({ width, height });
    PNG.bitblt(each, padded, 0, 0, each.width, each.height, 0, 0);
    return padded;
  }) as [PNG, PNG];
  const picture = new PNG({ width, height });
  const exactly = { threshold: 0, includeAA: true, alpha: 0.25, diffColor: [229, 30, 110] as [number, number, number] };
  const pixels = pixelmatch(a.data, b.data, picture.data, width, height, exactly);
  return pixels > 0 ? { png: PNG.sync.write(picture), pixels } : undefined;
}
