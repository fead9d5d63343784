import { expect, test } from "vitest";
import { computePosition, type PlacementInput } from "./placement";

const place = (more: Partial<PlacementInput>) =>
  computePosition({
    anchor: { left: 400, top: 300, width: 100, height: 40 },
    popup: { width: 200, height: 100 },
    viewport: { left: 0, top: 0, width: 1000, height: 800 },
    placement: "bottom",
    offset: 5,
    rtl: false,
    ...more,
  });

test.each([
  ["bottom", false, 350, 345, "bottom"],
  ["bottom-start", false, 400, 345, "bottom"],
  ["bottom-end", false, 300, 345, "bottom"],
  ["bottom-start", true, 300, 345, "bottom"],
  ["top-end", true, 400, 195, "top"],
  ["end-start", false, 505, 300, "right"],
  ["end-start", true, 195, 300, "left"],
  ["start", false, 195, 270, "left"],
  ["start-end", true, 505, 240, "right"],
] as const)("%s, right to left: %s", (placement, rtl, left, top, side) => {
  expect(place({ placement, rtl })).toMatchObject({ left, top, side });
});

test("it flips only when it does not fit and the other side is roomier", () => {
  expect(place({ anchor: { left: 400, top: 647, width: 100, height: 40 } })).toMatchObject({
    side: "bottom",
    maxHeight: 100,
  });
  expect(place({ anchor: { left: 400, top: 648, width: 100, height: 40 } })).toMatchObject({ side: "top", top: 543 });
  expect(place({ placement: "end", anchor: { left: 850, top: 300, width: 100, height: 40 } })).toMatchObject({
    side: "left",
    left: 645,
  });
});

test("too tall for either side, it takes the roomier one and is limited to it", () => {
  expect(place({ popup: { width: 200, height: 900 } })).toMatchObject({ side: "bottom", maxHeight: 447 });
  expect(
    place({ popup: { width: 200, height: 900 }, anchor: { left: 0, top: 600, width: 9, height: 40 } }),
  ).toMatchObject({ top: 8, maxHeight: 587 });
  expect(place({ popup: { width: 200, height: 900 }, placement: "end" })).toMatchObject({ top: 8, maxHeight: 784 });
});

test("it slides along the anchor to stay in the visible area", () => {
  const viewport = { left: 100, top: 50, width: 500, height: 400 };
  expect(place({ viewport, anchor: { left: 100, top: 60, width: 20, height: 20 } }).left).toBe(108);
  expect(place({ viewport, anchor: { left: 580, top: 60, width: 20, height: 20 } })).toMatchObject({
    left: 392,
    maxHeight: 357,
  });
  expect(place({ viewport, placement: "top", anchor: { left: 200, top: 250, width: 20, height: 20 } }).maxHeight).toBe(
    187,
  );
});

test("with no room on either side, a submenu goes below", () => {
  const narrow = {
    viewport: { left: 0, top: 0, width: 320, height: 600 },
    anchor: { left: 20, top: 100, width: 200, height: 30 },
  };
  expect(place({ ...narrow, placement: "end-start" })).toMatchObject({ side: "bottom", left: 20, top: 135 });
});

test("a popup that fits beside its anchor exactly stays there, and with equal room it takes the side before", () => {
  expect(place({ placement: "end", popup: { width: 487, height: 100 } }).side).toBe("right");
  const anchor = { left: 400, top: 380, width: 100, height: 40 };
  expect(place({ anchor, popup: { width: 200, height: 900 } }).side).toBe("top");
});
