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
  const differences = (after?.frames ?? []).flatMap((frame): Difference[] => {
    const twins = [...unpaired].filter(({ caption }) => caption === frame.caption);
    const old = twins.find(({ step }) => step === frame.step) ?? twins[0];
    if (!old) return [{ after: frame }];
    unpaired.delete(old);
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
  const [a, b] = [PNG.sync.read(before), PNG.sync.read(after)];
  const { width, height } = a;
  const picture = new PNG({ width, height });
  const exactly = { threshold: 0, includeAA: true, alpha: 0.25, diffColor: [229, 30, 110] as [number, number, number] };
  const pixels = pixelmatch(a.data, b.data, picture.data, width, height, exactly);
  return pixels > 0 ? { png: PNG.sync.write(picture), pixels } : undefined;
}
