import { expect } from "@storybook/test";
import { useState, type ReactNode } from "react";
import { click, clickOutside, expectTrace, expectTtl, pressEscape } from "ttl-workbench/testing";
import { expectGone, expectShown, find, findText } from "../support/queries";
import type { Popup } from "./legacy";

const potion = { id: "potion", name: "Potion", price: 65, limit: 10 };

export function Demo({ Popup }: { Popup: Popup }): ReactNode {
  const [quantity, setQuantity] = useState(0);
  return (
    <div style={{ display: "flex", justifyContent: "end", alignItems: "start", width: 240, height: 240 }}>
      <Popup ttlName="Potion" item={potion} quantity={quantity} onPick={setQuantity} />
    </div>
  );
}

async function open(): Promise<HTMLElement> {
  await click(await find("button", "Potion × 0"));
  await expectTrace("Potion", [0, 2, 1]);
  return find("dialog", "Potion");
}

/** Played on the popup before and after it is typed, to show that typing it changed nothing. */
export const plays = {
  async pick(): Promise<void> {
    const popup = await open();
    await click(await find("button", "3"));
    await expectGone(popup);
    await expect(await find("button")).toHaveTextContent("Potion × 3");
  },
  async insideClick(): Promise<void> {
    await open();
    await click(await findText("65z each"));
    await expectTrace("Potion", [0, 2, 1, 2, 1]);
    await expectShown("dialog", "Potion");
  },
  async outsideClick(): Promise<void> {
    const popup = await open();
    await clickOutside();
    await expectTrace("Potion", [0, 2, 1, 0]);
    await expectGone(popup);
  },
  async escape(): Promise<void> {
    const popup = await open();
    await pressEscape();
    await expectTtl("Potion", 0);
    await expectGone(popup);
  },
};
