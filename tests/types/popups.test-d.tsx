// `tsc` checks the files in this folder. Nothing runs them.
import type { ComponentProps, ComponentRef, ReactElement } from "react";
import {
  CommandPalette,
  confirm,
  ConfirmDialog,
  ContextMenu,
  Drawer,
  HoverCard,
  Menu,
  Modal,
  Popover,
  Submenu,
  toast,
  Toast,
  Tooltip,
  type Command,
  type ConfirmOptions,
  type OpenChangeDetails,
  type OpenChangeReason,
  type Placement,
  type PopupProps,
  type ToastId,
  type ToastOptions,
  type TtlHandle,
} from "ttl-workbench";
import { expectTypeOf } from "vitest";

type Anchored = typeof HoverCard | typeof Menu | typeof Popover | typeof Tooltip;
type Dialog = typeof ConfirmDialog | typeof Drawer | typeof Modal;
type AnyPopup = Anchored | Dialog | typeof CommandPalette | typeof ContextMenu | typeof Submenu | typeof Toast;

// Every popup has the same handle, and is controlled in the same way.
expectTypeOf<ComponentRef<AnyPopup>>().toEqualTypeOf<TtlHandle>();
expectTypeOf<ComponentProps<AnyPopup>["open"]>().toEqualTypeOf<boolean | undefined>();
expectTypeOf<ComponentProps<AnyPopup>["onOpenChange"]>().toEqualTypeOf<PopupProps["onOpenChange"]>();
expectTypeOf<NonNullable<PopupProps["onOpenChange"]>>().parameters.toEqualTypeOf<[boolean, OpenChangeDetails]>();
expectTypeOf<OpenChangeDetails>().toEqualTypeOf<{ reason: OpenChangeReason; event: Event | undefined }>();
expectTypeOf<"trigger" | "outside" | "escape" | "pick" | "focus-out">().toExtend<OpenChangeReason>();
expectTypeOf<"blur">().not.toExtend<OpenChangeReason>();

// An anchored popup needs a trigger, and a dialog does not.
expectTypeOf<ComponentProps<Anchored>["trigger"]>().toEqualTypeOf<ReactElement>();
expectTypeOf<{ title: string }>().toExtend<ComponentProps<typeof Modal>>();

// Choices are closed sets.
expectTypeOf<ComponentProps<Anchored>["placement"]>().toEqualTypeOf<Placement | undefined>();
expectTypeOf<"top" | "end-start" | "left-end">().toExtend<Placement>();
expectTypeOf<"top-left">().not.toExtend<Placement>();
expectTypeOf<ComponentProps<typeof Modal>["size"]>().toEqualTypeOf<"small" | "medium" | "large" | undefined>();
expectTypeOf<ComponentProps<typeof Drawer>["side"]>().toEqualTypeOf<"start" | "end" | "top" | "bottom" | undefined>();

// A popup has no prop that it would ignore.
expectTypeOf<ComponentProps<typeof Toast>>().not.toHaveProperty("closeOnOutside");
expectTypeOf<ComponentProps<typeof ConfirmDialog>>().not.toHaveProperty("footer");
expectTypeOf<ConfirmOptions>().not.toHaveProperty("open");
expectTypeOf<ToastOptions>().not.toHaveProperty("open");

// Props of ours replace the HTML attributes of the same name, and the other attributes keep their types.
<Modal title={<em>Edit</em>} onKeyDown={(event) => expectTypeOf(event.key).toEqualTypeOf<string>()} />;
<CommandPalette onSelect={(command) => expectTypeOf(command).toEqualTypeOf<Command>()} />;

// Asking from code.
expectTypeOf(confirm("Delete it?")).toEqualTypeOf<Promise<boolean>>();
expectTypeOf(confirm({ title: "Delete it?", onConfirm: () => fetch("/files") })).toEqualTypeOf<Promise<boolean>>();
expectTypeOf(toast.error("Not saved")).toEqualTypeOf<ToastId>();
const saving = toast.promise(Promise.resolve(3), {
  loading: "Saving…",
  success(count) {
    expectTypeOf(count).toEqualTypeOf<number>();
    return `Saved ${count}`;
  },
  error(error) {
    expectTypeOf(error).toBeUnknown();
    return "Not saved";
  },
});
expectTypeOf(saving).toEqualTypeOf<Promise<number>>();
