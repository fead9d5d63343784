export interface Control {
  name: string;
  /** Undefined for one that a designer could not use, such as a JSON editor. */
  kind: "switch" | "text" | "range" | "choice" | undefined;
  /** Its choices, or the two ends of its range. */
  values: string[];
  value: string;
  /** Whether its value decides if another control is showing. */
  isCondition: boolean;
}

export type PanelDriver = ReturnType<typeof panelDriver>;

/**
 * Works the inputs of the Controls panel from inside Storybook's page, where Playwright sends this function whole.
 * There are hundreds of changes to make, and each would otherwise take ten calls to the browser.
 */
export function panelDriver(patience: number) {
  const frame = document.querySelector<HTMLIFrameElement>("#storybook-preview-iframe")!;
  const preview = () => Reflect.get(frame.contentWindow!, "__STORYBOOK_PREVIEW__");
  const args = () => preview().storyStoreValue.args.get(preview().currentRender.id);
  const nextFrame = () => new Promise(requestAnimationFrame);

  async function until(what: string, holds: () => unknown): Promise<void> {
    const deadline = Date.now() + patience;
    while (!holds()) {
      if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}.`);
      await nextFrame();
    }
  }

  const rows = () => [...document.querySelectorAll(".docblock-argstable-body tr:has(> td:nth-child(4))")];
  const nameOf = (row: Element) => row.querySelector("td span")?.textContent ?? "";
  const rowOf = (name: string) => rows().find((row) => nameOf(row) === name);
  const inputsOf = (row?: Element) => [...(row?.querySelectorAll<HTMLInputElement>("input, textarea, select") ?? [])];

  function read(row: Element): Omit<Control, "name" | "isCondition"> {
    const inputs = inputsOf(row);
    const [input] = inputs;
    const control = (kind?: Control["kind"], values: string[] = [], value = input?.value ?? "") => ({
      kind,
      values,
      value,
    });
    if (row.querySelector(".rejt-tree, [placeholder^='Edit JSON']")) return control();
    if (!input) return control(row.textContent?.includes("Set string") ? "text" : undefined);
    if (input.type === "checkbox") return control("switch", [], String(input.checked));
    if (input.type === "range") return control("range", [input.min, input.max]);
    if (input.type === "textarea") return control("text");
    const valuesOf = (choices: { value: string }[]) => choices.map(({ value }) => value);
    if (input.type === "radio")
      return control("choice", valuesOf(inputs), inputs.find(({ checked }) => checked)?.value);
    if (input.localName === "select")
      return control("choice", valuesOf([...input.querySelectorAll("option")].slice(1)));
    return control();
  }

  async function list(): Promise<Control[]> {
    const types = Object.values<Record<string, never>>(preview().currentRender.story.argTypes);
    function holds(test): boolean {
      const value = args()[test.arg];
      if ("eq" in test) return value === test.eq;
      return "neq" in test ? value !== test.neq : !!value === (test.truthy ?? true);
    }
    const showing = types.filter((type) => !type.table?.["disable"] && (!type.if || holds(type.if)));
    const expected = showing
      .map(({ name }): string => name)
      .toSorted()
      .join();
    // The last story's rows may have the same names, but then with the values that a test left in them.
    const isCurrent = (row: Element) => read(row).value === String(args()[nameOf(row)] ?? read(row).value);
    await until(
      `the rows ${expected}`,
      () => rows().map(nameOf).toSorted().join() === expected && rows().every(isCurrent),
    );
    return rows().map((row) => ({
      ...read(row),
      name: nameOf(row),
      isCondition: types.some((type) => type.if?.["arg"] === nameOf(row)),
    }));
  }

  async function set(name: string, value: string): Promise<void> {
    await until(`a control for ${name}`, () => rowOf(name));
    // Text with no value yet is a button.
    if (inputsOf(rowOf(name)).length === 0) rowOf(name)?.querySelector("button")?.click();
    await until(`an input for ${name}`, () => inputsOf(rowOf(name))[0]);
    const inputs = inputsOf(rowOf(name));
    const [input] = inputs;
    if (input.type === "checkbox") input.click();
    else if (input.type === "radio") inputs.find((each) => each.value === value)?.click();
    else {
      // React would take a plain assignment for one of its own.
      Reflect.set(Object.getPrototypeOf(input), "value", value, input);
      input.dispatchEvent(new Event(input.localName === "select" ? "change" : "input", { bubbles: true }));
    }
    await shown(name, value);
  }

  /** Waits until the story has rendered with this value, the panel agrees, and nothing moves. */
  async function shown(name: string, value: string): Promise<void> {
    const page = frame.contentDocument!;
    const hasBroken = () => page.body.classList.contains("sb-show-errordisplay");
    await until(`${name} to be "${value}"`, () => {
      const { phase, rerenderEnqueued } = preview().currentRender;
      const isRendered = String(args()[name] ?? "") === value && phase === "finished" && !rerenderEnqueued;
      return hasBroken() || (isRendered && read(rowOf(name)!).value === value);
    });
    if (hasBroken()) throw new Error(`Setting ${name} to "${value}" broke the story.`);
    await until("the page to be live", () => !page.documentElement.inert);
    const finite = page.getAnimations().filter(({ effect }) => effect?.getComputedTiming().endTime !== Infinity);
    await Promise.allSettled(finite.map(({ finished }) => finished));
  }

  function canvasBox() {
    const { x, y, width, height } = frame.getBoundingClientRect();
    return { x, y, width, height };
  }

  return { list, set, shown, canvasBox };
}
