export interface RuleOverride {
  id: string;
  enabled?: boolean;
}

/** The pages that were found clean. A popup's stories show the same few again and again, and a scan is slow. */
const clean = new Set<string>();

/** The page behind a modal, and Storybook's hidden placeholders. Axe would try each rule on each of their elements. */
const OUT_OF_REACH = "[inert], .sb-wrapper";

/** Half-faded text would fail the contrast rule. */
export async function animationsDone(): Promise<void> {
  const finite = document
    .getAnimations()
    .filter((each) => each.playState === "running" && each.effect?.getComputedTiming().endTime !== Infinity);
  await Promise.allSettled(finite.map(({ finished }) => finished));
}

/** Throws if axe finds a violation anywhere in the page. */
export async function scan(overrides: readonly RuleOverride[] = []): Promise<void> {
  const { default: axe } = await import("axe-core");
  await animationsDone();
  // A story is a fragment of a page, so it needs no landmarks.
  const rules = Object.fromEntries(
    [{ id: "region", enabled: false }, ...overrides].map(({ id, enabled = true }) => [id, { enabled }]),
  );
  const state = JSON.stringify([rules, describePage()]);
  if (clean.has(state)) return;
  // WebKit keeps the last styles of a finished animation until it has drawn again.
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const { violations } = await axe.run(partsToScan(), { rules, resultTypes: ["violations"], selectors: false });
  const lines = violations.flatMap(({ id, help, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${help}\n  ${html}\n  ${failureSummary}`),
  );
  if (lines.length > 0) throw new Error(`Accessibility violations:\n${lines.join("\n")}`);
  clean.add(state);
}

function partsToScan(): { include: Element[] } {
  const { body } = document;
  const reachable = [...body.children].filter((child) => !child.matches(OUT_OF_REACH));
  // Axe passes over all that a hidden body holds, and objects to the body only if it is given it.
  return { include: reachable.length === 0 || body.hasAttribute("aria-hidden") ? [body] : reachable };
}

/** All that a scan depends on: markup, style sheets, size, and the states that styles can select. */
function describePage(): unknown[] {
  const { body, documentElement, styleSheets } = document;
  // React counts its ids up from mount to mount, so they are numbered afresh.
  const ids = new Map<string, number>();
  const markup = body.outerHTML.replace(/_r_[\da-z]+_/g, (id) => `#${ids.set(id, ids.get(id) ?? ids.size).get(id)}#`);
  const states = [...body.querySelectorAll("*")].map((element) =>
    // What a shadow root or a frame holds is not in the markup, so such a page is like no other.
    element.shadowRoot || element.localName === "iframe"
      ? crypto.randomUUID()
      : [":hover", ":focus", ":checked", ":popover-open"].filter((state) => element.matches(state)).join(""),
  );
  const attributes = [...documentElement.attributes].map(({ name, value }) => `${name}=${value}`);
  const ruleCounts = [...styleSheets].map((sheet) => sheet.href ?? sheet.cssRules.length);
  return [markup, states.join(), attributes, ruleCounts, innerWidth, innerHeight, scrollX, scrollY];
}
