import { forwardRef } from "react";
import type { WithHandle } from "../../react/refs";
import { useDialog, type DialogProps } from "../Modal/Dialog";
import type { TtlHandle } from "../types";

export interface DrawerProps extends DialogProps {
  /**
   * The edge of the screen that it slides in from. Start and end follow the text direction.
   * @default "end"
   */
  side?: "start" | "end" | "top" | "bottom" | undefined;
}

/** A modal panel along one edge of the screen. */
export const Drawer: WithHandle<DrawerProps> = /* @__PURE__ */ forwardRef<TtlHandle, DrawerProps>(function Drawer(
  { side = "end", ...props },
  ref,
) {
  return useDialog(props, ref, "Drawer", `ttl-drawer ttl-drawer-${side}`);
});
