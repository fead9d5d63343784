import { Dialog as BaseDialog } from "@base-ui/react/dialog";
import MuiModal from "@mui/material/Modal";
import { Dialog as RadixDialog } from "radix-ui";
import type { ReactNode } from "react";
import * as Aria from "react-aria-components";
import { Modal } from "ttl-workbench";
import { describe, expect, test } from "vitest";
import { settle } from "../../src/checks/input/waiting";
import { render, until } from "../support/render";

const THEIRS: Record<string, (props: { open: boolean }) => ReactNode> = {
  Radix: ({ open }) => (
    <RadixDialog.Root open={open}>
      <RadixDialog.Portal>
        <RadixDialog.Overlay />
        <RadixDialog.Content id="theirs" aria-describedby={undefined} style={{ position: "fixed", top: 0 }}>
          <RadixDialog.Title>Theirs</RadixDialog.Title>
        </RadixDialog.Content>
      </RadixDialog.Portal>
    </RadixDialog.Root>
  ),
  MUI: ({ open }) => (
    <MuiModal open={open} hideBackdrop>
      <div id="theirs" />
    </MuiModal>
  ),
  "Base UI": ({ open }) => (
    <BaseDialog.Root open={open}>
      <BaseDialog.Portal>
        <BaseDialog.Popup id="theirs" style={{ position: "fixed", top: 0 }} />
      </BaseDialog.Portal>
    </BaseDialog.Root>
  ),
  "React Aria": ({ open }) => (
    <Aria.Modal isOpen={open} style={{ position: "fixed", top: 0 }}>
      <Aria.Dialog id="theirs" aria-label="Theirs" />
    </Aria.Modal>
  ),
};

/** What is open at each step. */
const ORDERS = [
  ["ours", "both", "ours"],
  ["ours", "both", "theirs"],
  ["theirs", "both", "ours"],
  ["theirs", "both", "theirs"],
  ["theirs", "ours"],
  ["both", "ours"],
  ["both", "theirs"],
];

const { documentElement: html, body } = document;
const isLocked = () => [html, body].some((element) => getComputedStyle(element).overflowY === "hidden");
const markup = () => [html, body].map((root) => (root.cloneNode() as Element).outerHTML.replace(' style=""', ""));

describe.each(Object.entries(THEIRS))("beside the scroll lock of %s", (_, Theirs) => {
  const page = (open: string) => (
    <div style={{ height: 3000 }}>
      <div id="header" style={{ position: "sticky", top: 0, height: 20 }} />
      <Modal id="ours" title="Ours" open={open === "ours" || open === "both"} />
      <Theirs open={open === "theirs" || open === "both"} />
    </div>
  );
  const place = () => {
    const { left, right, top } = document.getElementById("header")!.getBoundingClientRect();
    return { left, right, top };
  };

  test.each(ORDERS.map((order) => [order.join(", "), order] as const))(
    "nothing shifts and no lock is left: %s",
    async (_, order) => {
      const { rerender } = render(page("none"));
      scrollTo(0, 500);
      const before = { place: place(), markup: markup() };

      for (const open of [...order, "none"]) {
        rerender(page(open));
        const expected = { none: [], both: ["ours", "theirs"] }[open] ?? [open];
        await until(() => ["ours", "theirs"].filter((id) => document.getElementById(id))).toEqual(expected);
        // Base UI locks and unlocks in a later task.
        await settle();
        await until(isLocked).toBe(open !== "none");
        expect(place(), `with ${open} open`).toEqual(before.place);
      }
      expect(markup()).toEqual(before.markup);
      expect(document.adoptedStyleSheets).toHaveLength(0);
      expect(scrollY).toBe(500);
    },
  );
});
