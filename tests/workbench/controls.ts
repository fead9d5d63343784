import { createHash } from "node:crypto";
import type { CDPSession, Locator } from "playwright-core";
import { expect } from "vitest";
import { PATIENCE, type Ui } from "./ui";

type Kind = "switch" | "text" | "colour" | "range" | "radio" | "select";

export interface Control {
  name: string;
  /** Undefined for one that a designer could not use, such as a JSON editor. */
  kind: Kind | undefined;
  /** Its choices, or the two ends of its range. */
  values: string[];
  value: string;
}

const ROWS = "#storybook-panel-root .docblock-argstable-body tr:has(> td:nth-child(4))";

/** Storybook's Controls panel, worked as a designer would. */
export class Controls {
  #session: Promise<CDPSession>;

  constructor(readonly ui: Ui) {
    this.#session = ui.page.context().newCDPSession(ui.page);
  }

  /** The rows that are showing, once the panel has caught up with the story. */
  async list(): Promise<Control[]> {
    const expected = await this.ui.canvas.evaluate<string[]>(`(() => {
      const preview = __STORYBOOK_PREVIEW__;
      const { argTypes, id } = preview.currentRender.story;
      const args = preview.storyStoreValue.args.get(id);
      const holds = (test) => ("eq" in test ? args[test.arg] === test.eq : !!args[test.arg] === (test.truthy ?? true));
      return Object.keys(argTypes).filter((name) => !argTypes[name].table?.disable && (!argTypes[name].if || holds(argTypes[name].if)));
    })()`);
    let rows: Control[] = [];
    const names = async () => (rows = await this.#read()).map(({ name }) => name).toSorted();
    for (const deadline = Date.now() + PATIENCE.timeout; Date.now() < deadline;) {
      if ((await names()).join() === expected.toSorted().join()) break;
    }
    expect(await names()).toEqual(expected.toSorted());
    return rows;
  }

  #read(): Promise<Control[]> {
    return this.ui.page.locator(ROWS).evaluateAll((rows) =>
      rows.map((row): Control => {
        const name = row.querySelector("td span")?.textContent ?? "";
        const inputs = [...row.querySelectorAll<HTMLInputElement>("input, textarea, select")];
        const [input] = inputs;
        const control = (kind?: Kind, values: string[] = [], value = input?.value) => ({ name, kind, values, value });
        if (!input || row.querySelector(".rejt-tree, [placeholder^='Edit JSON']")) {
          return control(row.textContent?.includes("Set string") ? "text" : undefined, [], "");
        }
        if (input.type === "checkbox") return control("switch", [], String(input.checked));
        if (input.type === "range") return control("range", [input.min, input.max]);
        if (input.type === "textarea") return control("text");
        if (input.placeholder?.startsWith("Choose color")) return control("colour");
        if (input.type === "radio") {
          const values = inputs.map(({ value }) => value);
          return control("radio", values, inputs.find(({ checked }) => checked)?.value);
        }
        const options = [...input.querySelectorAll("option")].slice(1).map(({ value }) => value);
        return control(input.localName === "select" ? "select" : undefined, options);
      }),
    );
  }

  #input(name: string): Locator {
    return this.ui.page.locator(`[id="control-${name}"]`);
  }

  /** The args that decide whether another control is showing. */
  conditions(): Promise<string[]> {
    return this.ui.canvas.evaluate(
      "Object.values(__STORYBOOK_PREVIEW__.currentRender.story.argTypes).flatMap((each) => each.if?.arg ?? [])",
    );
  }

  /** Sets a control, and waits until the story shows the value. It must not have broken. */
  async set({ name, kind }: Pick<Control, "name" | "kind">, value: string): Promise<void> {
    const input = this.#input(name);
    if (kind === "switch") await input.press("Space");
    else if (kind === "radio") await this.ui.page.locator(`[name="control-${name}"][value="${value}"]`).press("Space");
    else if (kind === "select") await input.selectOption(value);
    else await input.fill(value);
    await this.#took(name, value);
  }

  /** Types over a text control, key by key. A canvas that took the focus meanwhile would cut the text short. */
  async type(name: string, text: string): Promise<void> {
    // One with no value yet is a button.
    const start = this.ui.page.locator(`[id="set-${name}"]`);
    if (await start.count()) await start.press("Enter");
    await this.#input(name).selectText();
    await this.ui.page.keyboard.type(text[0]);
    await this.#took(name, text[0]);
    await this.ui.page.keyboard.type(text.slice(1));
    await this.#took(name, text);
  }

  async #took(name: string, value: string): Promise<void> {
    await this.ui.settled(`String(args[${JSON.stringify(name)}] ?? "") === ${JSON.stringify(value)}`);
    await this.ui.expectUnbroken(`with ${name} set to "${value}"`);
  }

  /** A digest of the canvas's pixels. */
  async look(): Promise<string> {
    const box = (await this.ui.page.locator("#storybook-preview-iframe").boundingBox())!;
    const shot = { format: "jpeg", quality: 90, optimizeForSpeed: true, clip: { ...box, scale: 1 } } as const;
    const { data } = await (await this.#session).send("Page.captureScreenshot", shot);
    return createHash("sha1").update(data).digest("hex");
  }
}
