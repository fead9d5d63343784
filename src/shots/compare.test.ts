import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { Album } from "./album";
import { compare } from "./compare";
import type { Frame } from "./film";
import { renderReport } from "./report";
import { hasChanged } from "./strip";
import { testFolder } from "../../tests/support/folder";

const STORY = { id: "a--b", title: "A", name: "B" };

function darkroom() {
  const album = new Album(testFolder());
  /** A white picture whose first pixel has this much red. */
  const frame = (caption: string, red = 255, ttl = 1): Frame => {
    const png = new PNG({ width: 4, height: 4 });
    png.data.fill(255)[0] = red;
    return { caption, image: album.keep(PNG.sync.write(png)), popups: [{ name: "Menu", ttl }] };
  };
  return {
    frame,
    differences: (before: Frame[], after: Frame[]) => compare({ frames: before }, { frames: after }, album),
  };
}

test("one level of one colour in one pixel is a change, and so is a ttl", () => {
  const { frame, differences } = darkroom();
  expect(differences([frame("Start")], [frame("Start")])).toEqual([]);
  expect(differences([frame("Start")], [frame("Start", 254)])).toMatchObject([{ pixels: 1 }]);
  expect(differences([frame("Start", 255, 0)], [frame("Start", 255, -1)])).toHaveLength(1);
});

test("a step that comes or goes leaves the others paired", () => {
  const { frame, differences } = darkroom();
  const [start, tab, escape, end] = ["Start", "Tab", "Escape", "End"].map((caption, at) => frame(caption, at));
  expect(differences([start!, escape!, end!], [start!, tab!, escape!])).toEqual([{ after: tab }, { before: end }]);
});

test("a new step does not take the frames of a later one, and a renamed step keeps its own", () => {
  const { frame, differences } = darkroom();
  const click = (step: string, red: number) => ({ ...frame("Click", red), step });
  expect(differences([click("Old", 1)], [click("New", 2), click("Old", 1)])).toEqual([{ after: click("New", 2) }]);
  expect(differences([click("Old", 1)], [click("Renamed", 1)])).toEqual([]);
});

test("a story that starts to fail has changed, though its pictures have not", () => {
  const strip = { story: STORY, theme: "light", differences: [], before: { frames: [] } };
  expect(hasChanged({ ...strip, after: { frames: [] } })).toBe(false);
  expect(hasChanged({ ...strip, after: { frames: [], error: "No dialog" } })).toBe(true);
});

test("names stay text in the page", () => {
  const text = '"><script>alert(1)</script>';
  const frames = [{ caption: text, step: text, image: "a.png", popups: [{ name: text, ttl: 1, sentence: text }] }];
  const strips = [{ story: { id: text, title: text, name: text }, theme: text, after: { frames, error: text } }];
  const html = renderReport({
    against: undefined,
    summary: text,
    viewport: { width: 4, height: 4 },
    strips,
    gallery: strips,
  });
  expect(html).not.toContain("<script>alert");
  expect(html).toContain("&quot;&gt;&lt;script&gt;");
});
