import { expect, test } from "vitest";
import { baselined, MARKER } from "./project";

test("errors lists the errors of the chosen files with their positions, and changes nothing", async () => {
  const project = await baselined({ "src/a.ts": `${MARKER}export const f = (x) => nope;\n`, "b.ts": "gone;" });
  const before = project.edit("src/a.ts", /$/, "fresh;\n").snapshot();
  expect(await project.exits(0, "errors src"))
    .toContain(`src/a.ts(2,19): error TS7006: Parameter 'x' implicitly has an 'any' type.
  Only under the target options.
src/a.ts(2,25): error TS2304: Cannot find name 'nope'.
src/a.ts(3,1): error TS2304: Cannot find name 'fresh'.
  New: the baseline does not cover it.

3 errors in 1 file, 3 behind a marker.`);
  expect(await project.json("errors b.ts --json")).toEqual({
    version: 1,
    errors: [
      {
        path: "b.ts",
        line: 1,
        column: 1,
        code: 2304,
        message: "Cannot find name 'gone'.",
        targetOnly: false,
        accepted: true,
      },
    ],
  });
  expect(await project.exits(2, "errors missing.ts")).toContain("missing.ts does not exist");
  expect(project.snapshot()).toEqual(before);
});
