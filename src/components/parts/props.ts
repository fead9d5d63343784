import { isValidElement, type ReactNode } from "react";
import type { PopupProps } from "../types";

/** What is left for the DOM once the protocol's props are taken out. */
export function domProps<Props extends PopupProps>(props: Props): Omit<Props, keyof PopupProps> {
  const { open, defaultOpen, onOpenChange, closeOnOutside, closeOnEscape, ttlName, ...rest } = props;
  return rest;
}

/** The plain text in `node`, as far as it can be read without rendering it. */
export function textOf(node: ReactNode): string {
  if (typeof node === "string" || typeof node === "number") return String(node);
  if (Array.isArray(node)) return node.map(textOf).join("").trim();
  if (!isValidElement<{ children?: ReactNode; "aria-label"?: string }>(node)) return "";
  return node.props["aria-label"] ?? textOf(node.props.children);
}
