import path from "node:path";
import { build } from "esbuild";
import type { Frame } from "playwright-core";
import ts from "typescript";
import { expect, test } from "vitest";
import type { Snapshot } from "../../../src/addon/messages";
import { cells, PATIENCE, storyFinished, tree, workbench, type Workbench } from "./workbench";

const { open, openAlone } = workbench();
const ROOT = path.resolve(import.meta.dirname, "../../..");

async function record(story: string, act: (bench: Workbench) => Promise<void>) {
  const bench = await open(story);
  const { page, canvas, panel } = bench;
  await storyFinished(canvas);
  await panel.getByRole("button", { name: "Record" }).click();
  await panel.getByText("The story has started afresh").waitFor();
  await storyFinished(canvas);
  await act(bench);
  await panel.getByRole("button", { name: "Stop" }).click();
  await panel.getByRole("button", { name: "Record" }).waitFor();
  await panel.getByRole("button", { name: "Copy" }).click();
  await panel.getByRole("button", { name: "Copied" }).waitFor();
  return {
    ...bench,
    code: await page.evaluate(() => navigator.clipboard.readText()),
    changes: await changesOn(canvas),
  };
}

/** Every change of every popup, by name. */
async function changesOn(canvas: Frame) {
  const { lanes, moments } = await canvas.evaluate<Snapshot>("globalThis[Symbol.for('ttl-workbench.snapshot')]()");
  return moments.flatMap(({ changes }) =>
    changes.map(({ lane, to, reason }) => `${lanes.find(({ id }) => id === lane)?.name} ${to} ${reason}`),
  );
}

/** Runs recorded code, as it was copied, on a fresh page. */
async function replay(story: string, code: string) {
  const { outputFiles } = await build({
    stdin: { contents: `${code}\nexport { play };`, loader: "ts", resolveDir: ROOT },
    bundle: true,
    write: false,
    globalName: "recorded",
    define: { "process.env.NODE_ENV": '"production"' },
    logLevel: "error",
  });
  const page = await openAlone(story);
  await page.addScriptTag({ content: outputFiles[0]!.text });
  await page.evaluate("recorded.play()");
  return page;
}

function typeErrors(code: string) {
  const file = path.join(ROOT, "recorded.ts");
  const { config } = ts.readConfigFile(path.join(ROOT, "tsconfig.json"), (name) => ts.sys.readFile(name));
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? code : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  const source = program.getSourceFile(file);
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
    ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"),
  );
}

test("a recording starts from the fresh story, reads well, and fails when the popups do otherwise", async () => {
  const { code, changes } = await record("dropdown-in-a-modal", async ({ page, canvas }) => {
    await canvas.getByRole("button", { name: "Edit" }).click();
    await canvas.getByRole("combobox", { name: "Element" }).click();
    await page.keyboard.press("Escape");
    const heading = (await canvas.getByRole("heading", { name: "Edit weapon" }).boundingBox())!;
    const frame = (await page.locator("#storybook-preview-iframe").boundingBox())!;
    await page.mouse.move(heading.x + 8, heading.y + 8);
    await page.mouse.down();
    await page.mouse.move(frame.x + 20, frame.y + 200, { steps: 2 });
    await page.mouse.up();
    await page.mouse.click(frame.x + 20, frame.y + 220);
  });
  expect(code).toBe(`async function play() {
  const { within } = await import("@storybook/test");
  const { click, clickOutside, drag, expectTtl, pressEscape } = await import("ttl-workbench/testing");
  const page = within(document.body);
  await click(await page.findByRole("button", { name: "Edit" }));
  await expectTtl("Edit weapon", 1);
  await click(await page.findByRole("combobox", { name: "Element" }));
  await expectTtl("Element", 1);
  await expectTtl("Edit weapon", 1);
  await pressEscape();
  await expectTtl("Edit weapon", 1);
  await expectTtl("Element", 0);
  await drag(await page.findByRole("heading", { name: "Edit weapon" }), "outside");
  await expectTtl("Edit weapon", 1);
  await clickOutside();
  await expectTtl("Edit weapon", 0);
}
`);
  expect(await changesOn((await replay("by-hand", code)).mainFrame())).toEqual(changes);
  await expect(replay("by-hand", code.replace("await pressEscape();", ""))).rejects.toThrow(
    'The ttl of "Element" is 1, not 0',
  );
});

test("labels with quotes, twins, hovers, typing and a native select compile and play back the same", async () => {
  const { code, changes } = await record("awkward-labels", async ({ page, canvas, panel }) => {
    await canvas.getByRole("button", { name: "Saved" }).hover();
    await expect.poll(() => tree(panel), PATIENCE).toContain("2020-01-02T03:04:05.000Z: 1");
    await page.mouse.move(700, 400);
    await canvas.getByRole("tooltip").waitFor({ state: "detached" });

    await canvas.getByRole("button", { name: "More" }).nth(1).click();
    await canvas.getByRole("menuitem", { name: "Move to" }).hover();
    await canvas.getByRole("menuitem", { name: "Box 2" }).click();

    await canvas.getByRole("button", { name: 'Open "kit"' }).click();
    await canvas.getByRole("combobox", { name: "Hunter's skill" }).click();
    await page.keyboard.type('y "w');
    await canvas.getByRole("option", { name: 'Say "when"' }).click();
    await canvas.getByLabel("Passphrase").click();
    await page.keyboard.type("{a} \\é");
    await page.keyboard.press("Tab");
    await page.keyboard.press("ArrowDown");
  });
  expect(code).toContain('{ name: "Open \\"kit\\" \\\\ `${x}`" }');
  expect(code).toContain('await expectTtl("The \\"Hunter\'s\\" <b>kit</b>", 1);');
  expect(code).toContain('click((await page.findAllByRole("button", { name: "More" }))[1]!)');
  expect(code).not.toContain("querySelector");
  expect(code).not.toContain("{a}");
  // The file that it is pasted into imports some of the same names.
  const file = `import { within } from "@storybook/test";\nimport { click } from "ttl-workbench/testing";\n${code}`;
  expect(typeErrors(file)).toEqual([]);
  expect(typeErrors(file.replace(", 1);", ", 3);"))).toHaveLength(1);

  const page = await replay("awkward-labels", code);
  // `userEvent.selectOptions` clicks the select, which the arrow key did not.
  expect(await changesOn(page.mainFrame())).toEqual([...changes, ...changes.slice(-2)]);
  expect(await page.getByRole("combobox", { name: "Hunter's skill" }).inputValue()).toBe('Say "when"');
  expect(await page.getByLabel("Passphrase").inputValue()).toBe("secret");
  expect(await page.getByRole("combobox", { name: "Rank" }).inputValue()).toBe("High");
});

test("other libraries' popups, a row and a scroll are recorded, play back, and outlast Replay", async () => {
  const { code, panel } = await record("a-mixed-page", async ({ page, canvas, panel }) => {
    for (const name of ["Element", "Weakness"]) {
      const frame = (await canvas.locator(`label[for=${name}] + div`).boundingBox())!;
      await page.mouse.click(frame.x + frame.width / 2, frame.y + frame.height / 2);
      await canvas.getByRole("option", { name: "Water" }).click();
    }
    await canvas
      .getByRole("row", { name: /Rathian/ })
      .getByRole("button")
      .click();
    await page.keyboard.press("Escape");
    expect(await panel.locator(".ttli-calls button:enabled").count()).toBe(0);
    await canvas.getByRole("cell", { name: "Water" }).hover();
    await page.mouse.wheel(0, 400);
    await panel.getByText("await scroll").waitFor();
    await canvas.getByRole("cell", { name: "Blast" }).click();
  });
  expect(code.split("\n").slice(4, -2)).toEqual([
    '  await click(await page.findByRole("combobox", { name: "Element" }));',
    '  await expectOpen("Element");',
    '  await click(await page.findByRole("option", { name: "Water" }));',
    '  await expectClosed("Element");',
    '  await click(await page.findByRole("combobox", { name: "Weakness" }));',
    '  await expectOpen("Weakness");',
    '  await click(await page.findByRole("option", { name: "Water" }));',
    '  await expectClosed("Weakness");',
    '  await click(await within(await page.findByRole("row", { name: /Rathian/ })).findByRole("button", { name: "More" }));',
    expect.stringMatching(/^ {2}await expectTtl\(await within.*, 1\);$/),
    "  await pressEscape();",
    expect.stringMatching(/^ {2}await expectTtl\(await within.*, 0\);$/),
    expect.stringMatching(
      /^ {2}await scroll\(await page.findByRole\("region", { name: "Monsters" }\), { top: \d+ }\);$/,
    ),
    '  await click(await page.findByRole("row", { name: /Magnamalo/ }));',
  ]);
  const page = await replay("a-mixed-page", code);
  expect(await page.getByRole("status").textContent()).toBe("Chosen: Magnamalo");
  await expect(replay("a-mixed-page", code.replace(/.*"option".*/, ""))).rejects.toThrow('"Element" to be closed');

  await panel.getByRole("button", { name: "Replay" }).click();
  await expect.poll(() => cells(panel), PATIENCE).toEqual([]);
  expect(await panel.getByRole("group", { name: "Code" }).textContent()).toBe(code);
  await panel.getByRole("button", { name: "Discard" }).click();
  await panel.getByRole("region", { name: "Recording" }).waitFor({ state: "detached" });
});
