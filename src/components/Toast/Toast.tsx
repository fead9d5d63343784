import { forwardRef, useState, type ReactNode, type Ref } from "react";
import { createPortal } from "react-dom";
import type { Stop } from "../../dom/events";
import type { WithHandle } from "../../react/refs";
import { useCounter } from "../../react/useCounter";
import { textOf } from "../parts/props";
import type { TtlHandle } from "../types";
import type { Region } from "./region";
import { ToastBox, type ToastBoxProps } from "./ToastBox";
import type { ToastProps } from "./types";
import { useRegion } from "./useRegion";

/**
 * A short message in a corner of the screen. It takes no focus, outlasts every press, and works over a modal.
 * This is one toast that you render. To show one from code, call `toast()` and render a `Toaster`.
 */
export const Toast: WithHandle<ToastProps> = /* @__PURE__ */ forwardRef<TtlHandle, ToastProps>(
  function Toast(props, ref) {
    return useToast(props, ref);
  },
);

interface Showing {
  /** The props of its last open render, which it keeps while it fades. None once it has gone. */
  toast: ToastProps | undefined;
  open: boolean;
  opening: number;
}

/** A toast of the queue, which says when its time starts again and hears when it has gone. */
export function QueuedToastView({
  toast,
  round,
  onGone,
}: Pick<ToastBoxProps, "toast" | "round" | "onGone">): ReactNode {
  return useToast(toast, null, round, onGone);
}

function useToast(props: ToastProps, ref: Ref<TtlHandle>, round?: unknown, onGone?: () => void): ReactNode {
  const [popup, open] = useCounter(props, ref, "toast", textOf(props.title) || "Toast");
  const [last, setLast] = useState<Showing>({ toast: undefined, open: false, opening: 0 });
  const opening = open && !last.open ? last.opening + 1 : last.opening;
  const toast = open ? props : last.toast;
  if (toast !== last.toast || open !== last.open) setLast({ toast, open, opening });

  function remove(): void {
    setLast((now) => ({ ...now, toast: undefined }));
    onGone?.();
  }
  return toast && <InRegion key={opening} popup={popup} open={open} toast={toast} round={round} onGone={remove} />;
}

function admit(region: Region): Stop {
  return region.admit();
}

function InRegion(props: ToastBoxProps): ReactNode {
  const [home, marker] = useRegion(props.popup, admit);
  return home ? createPortal(<ToastBox {...props} home={home} />, home.region.element) : marker;
}
