import fc from "fast-check";
import { expect, test } from "vitest";
import { treemap } from "./treemap";

test("tiles have areas by weight, stay inside the box and do not overlap", () => {
  const property = fc.property(fc.array(fc.integer({ min: 1, max: 5000 }), { minLength: 1 }), (weights) => {
    const tiles = treemap(weights, (weight) => weight, { x: 0, y: 0, width: 200, height: 50 });
    const total = weights.reduce((a, b) => a + b);
    expect(tiles).toHaveLength(weights.length);
    for (const [weight, a] of tiles) {
      expect(a.width * a.height).toBeCloseTo((10_000 * weight) / total);
      expect(Math.max(a.x + a.width - 200, a.y + a.height - 50)).toBeLessThan(1e-6);
      for (const [, b] of tiles.filter(([, other]) => other !== a)) {
        const across = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
        const down = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
        expect(Math.min(across, down)).toBeLessThan(1e-6);
      }
    }
  });
  fc.assert(property, { seed: 1 });
});
