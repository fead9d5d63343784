import type { ReactNode } from "react";

/** What to show the user of a rejection, which can be any value. */
export function messageOf(error: unknown): string {
  const message = (error as { message?: unknown } | null | undefined)?.message ?? error;
  return typeof message === "string" && message !== "" ? message : "Something went wrong.";
}

/** `node`, with a message in place of any error or other plain object. React would unmount the app for one of those. */
export function renderable(node: unknown): ReactNode {
  if (Array.isArray(node)) return node.some((each) => renderable(each) !== each) ? node.map(renderable) : node;
  const isPlain = !!node && typeof node === "object" && !("$$typeof" in node || "then" in node);
  if (!isPlain || Symbol.iterator in node) return node as ReactNode;
  return node instanceof Date || node instanceof URL ? String(node) : messageOf(node);
}
