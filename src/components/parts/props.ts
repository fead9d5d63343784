import { isValidElement, type ReactNode } from "react";
import { oneElement } from "../../react/one-element";
import type { PopupProps } from "../types";

/** What is left for the DOM once the protocol's props are taken out. */
export function domProps<Props extends PopupProps>(props: Props): Omit<Props, keyof PopupProps> {
  const { open, defaultOpen, onOpenChange, closeOnOutside, closeOnEscape, ttlName, container, isolateEvents, ...rest } =
    props;
  return rest;
}

/** The plain text in `node`, as far as it can be read without rendering it. */
export function textOf(node: ReactNode): string {
  if (typeof node === "string" || typeof node === "number") return String(node);
  if (Array.isArray(node)) return node.map(textOf).join("").trim();
  if (!isValidElement<{ children?: ReactNode; "aria-label"?: string }>(node)) return "";
  return node.props["aria-label"] ?? textOf(node.props.children);
}

/** The text of a trigger, which names its popup by default. */
export function textOfTrigger(trigger: ReactNode): string {
  return textOf(oneElement(trigger));
}

/** A part's own class, with the one that `classNames` gives it. */
export function classOf(own: string, theirs: string | undefined): string {
  return theirs ? `${own} ${theirs}` : own;
}
