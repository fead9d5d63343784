import type { Option } from "ttl-workbench";
import { click } from "ttl-workbench/testing";
import { vi } from "vitest";
import { get, until } from "./render";

export const listOf = (...labels: string[]): Option[] => labels.map((label) => ({ value: label.toLowerCase(), label }));
export const metals = listOf("Copper", "Iron", "Silver", "Tin");

export const control = () => get("[role=combobox]") as Promise<HTMLInputElement>;
export const formData = () => [...new FormData(document.querySelector("form")!)] as string[][];

/** What the control shows as its choice. */
export function shown() {
  const element = document.querySelector<HTMLInputElement>("[role=combobox]")!;
  return element.value || (element.querySelector("[data-placeholder]") ? "" : element.textContent);
}

export const chips = () => [...document.querySelectorAll(".ttl-chip")].map(({ textContent }) => textContent);

export const activeOption = () =>
  document.getElementById(document.querySelector("[role=combobox]")?.getAttribute("aria-activedescendant") ?? "");
export const expectActive = (label: string | undefined) => until(() => activeOption()?.textContent).toBe(label);

const openOptions = () => [...document.querySelectorAll<HTMLElement>("[data-state=open] [role=option]")];
export const listed = () => openOptions().map(({ textContent }) => textContent);
export const option = (label: string) =>
  vi.waitUntil(() => openOptions().find(({ textContent }) => textContent === label), { timeout: 5000, interval: 10 });

/** Clicks an option, after opening the list if need be. */
export async function pick(label: string) {
  if ((await control()).ariaExpanded !== "true") await click(await control());
  await click(await option(label));
}
