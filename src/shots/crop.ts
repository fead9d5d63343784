import { PNG } from "pngjs";
import type { Region } from "./page/region";

export function crop(png: Buffer, { x, y, width, height }: Region): Buffer {
  const part = new PNG({ width, height });
  PNG.bitblt(PNG.sync.read(png), part, x, y, width, height, 0, 0);
  return PNG.sync.write(part);
}
