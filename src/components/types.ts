import type { HTMLAttributes, ReactElement } from "react";
import type { PopupProps } from "../react/types";

// Defined beside the hooks, which need them too.
export type { LayerProps, OpenChangeDetails, PopupProps, PopupState, TtlHandle, ViewProps } from "../react/types";
export type { AnchoredProps } from "../react/behaviours";

/** The HTML attributes that a popup passes on to its surface. */
export type SurfaceAttributes = Omit<HTMLAttributes<HTMLDivElement>, "title" | keyof PopupProps>;

export interface TriggerProps {
  /** The element that opens it: anything that passes on its props and a ref. */
  trigger: ReactElement;
}
