import type { ReactNode } from "react";
import { messageOf } from "../parts/messages";
import { Queue } from "../parts/queue";
import type { ToastProps } from "./types";

/** Names a toast, so that it can be replaced or dismissed. */
export type ToastId = string | number;

export interface ToastOptions extends Omit<ToastProps, "id" | "open" | "defaultOpen" | "title"> {
  /** A toast with this id, if there is one, is changed in place, and its time starts again. */
  id?: ToastId | undefined;
}

/** A message, or the options of a toast with its message as `title`. */
export type ToastContent = ReactNode | (ToastOptions & { title: ReactNode });

export interface PromiseMessages<Value> {
  /** Shown until the promise settles. */
  loading: ToastContent;
  /** Without it the toast just goes. */
  success?: ToastContent | ((value: Value) => ToastContent);
  /** By default the error's own message. */
  error?: ToastContent | ((error: unknown) => ToastContent);
}

type Show = (title: ReactNode, options?: ToastOptions) => ToastId;

export interface ToastFunction extends Show, Record<"info" | "success" | "warning" | "error" | "loading", Show> {
  /** Shows `loading` until the promise settles, then `success` or `error` in its place. It returns the promise. */
  promise<Value>(promise: PromiseLike<Value>, messages: PromiseMessages<Value>): Promise<Value>;
  /** Closes one toast, or with no id all of them, and drops any that are still waiting. */
  dismiss(id?: ToastId): void;
}

export interface QueuedToast {
  /** Differs from `id` in that a toast which is shown again while it fades gets a new one. */
  key: number;
  id: ToastId;
  props: ToastProps;
  isClosed?: boolean;
}

/** No more than this many of the toasts that closed earlier go on playing their exit. */
const MOST_FADING = 3;

export const toasts: Queue<QueuedToast> = /* @__PURE__ */ new Queue<QueuedToast>();
/** The keys of the toasts that are mounted. */
export const mounted: Set<number> = /* @__PURE__ */ new Set<number>();
let count = 0;

function show(title: ReactNode, options: ToastOptions): ToastId {
  const { id = `toast-${count + 1}`, ...rest } = options;
  const props = { ...rest, title };
  const known = toasts.entries.find((entry) => entry.id === id && !entry.isClosed);
  if (known) toasts.set(toasts.entries.map((entry) => (entry === known ? { ...known, props } : entry)));
  else {
    count += 1;
    toasts.set([...toasts.entries, { key: count, id, props }]);
  }
  if (process.env.NODE_ENV !== "production" && toasts.hosts.length === 0) {
    setTimeout(() => {
      if (toasts.hosts.length === 0 && toasts.entries.length > 0)
        console.warn("toast: there is nothing to show it yet. Render one <Toaster /> inside <TtlRoot>.");
    });
  }
  return id;
}

function dismiss(id?: ToastId): void {
  // As a click handler it is given an event, which is no id.
  const isAll = id === undefined || typeof id === "object";
  close((entry) => isAll || entry.id === id);
}

/** A toast that was still waiting has no exit to play. */
export function close(isMeant: (entry: QueuedToast) => boolean): void {
  const faded = toasts.entries.filter(({ isClosed }) => isClosed).slice(0, -MOST_FADING);
  const left = toasts.entries.filter((entry) => !faded.includes(entry) && (mounted.has(entry.key) || !isMeant(entry)));
  toasts.set(left.map((entry) => (isMeant(entry) ? { ...entry, isClosed: true } : entry)));
}

function showContent(content: ToastContent, variant: ToastProps["variant"], more?: ToastOptions): ToastId {
  // A server's error may have a title too, and a status or a message beside it, which are no options.
  const isTitled = !!content && typeof content === "object" && "title" in content;
  const isError = isTitled && ("status" in content || "message" in content || content instanceof Error);
  const { title, ...options } = isTitled && !isError ? content : { title: isError ? content.title : content };
  return show(title, { variant, ...options, ...more });
}

function promise<Value>(given: PromiseLike<Value>, messages: PromiseMessages<Value>): Promise<Value> {
  const { loading, success, error = messageOf } = messages;
  const id = showContent(loading, "loading");
  const result = Promise.resolve(given);
  result
    .then((value) => {
      const content = typeof success === "function" ? success(value) : success;
      if (content) showContent(content, "success", { id });
      else dismiss(id);
    })
    .catch((reason: unknown) => showContent(typeof error === "function" ? error(reason) : error, "error", { id }));
  return result;
}

function createToast(): ToastFunction {
  const as =
    (variant?: ToastProps["variant"]): Show =>
    (title, options) =>
      showContent(title, variant, variant ? { ...options, variant } : options);
  return Object.assign(as(), {
    info: as("info"),
    success: as("success"),
    warning: as("warning"),
    error: as("error"),
    loading: as("loading"),
    promise,
    dismiss,
  });
}

/** Queues a toast, from anywhere, for the mounted `<Toaster />` to show. It returns the toast's id. */
export const toast: ToastFunction = /* @__PURE__ */ createToast();
