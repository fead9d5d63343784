import { expect, waitFor, within } from "@storybook/test";

/** Queries over the whole page, because popups are portalled out of the story's root. */
export function page(): ReturnType<typeof within> {
  return within(document.body);
}

/** The element with this role and name. It waits for it to appear. */
export function find(role: string, name?: string | RegExp): Promise<HTMLElement> {
  return page().findByRole(role, name === undefined ? {} : { name }, { timeout: 4000 });
}

export function findText(text: string | RegExp): Promise<HTMLElement> {
  return page().findByText(text, {}, { timeout: 4000 });
}

export async function eventually(check: () => Promise<unknown>): Promise<void> {
  await waitFor(check, { timeout: 4000 });
}

export async function expectShown(role: string, name?: string | RegExp): Promise<void> {
  const element = await find(role, name);
  await eventually(() => expect(element).toBeVisible());
}

/** Waits until `element` has left the document, exit animation and all. */
export function expectGone(element: HTMLElement): Promise<void> {
  return eventually(() => expect(element).not.toBeInTheDocument());
}

export function expectFocus(element: HTMLElement): Promise<void> {
  return eventually(() => expect(element).toHaveFocus());
}

/** Waits until a combobox names the option with this text as its active one. */
export function expectActiveOption(control: HTMLElement, text: string): Promise<void> {
  return eventually(() =>
    expect(document.getElementById(control.getAttribute("aria-activedescendant") ?? "")).toHaveTextContent(text),
  );
}
