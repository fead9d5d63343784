import type { HTMLAttributes, ReactElement } from "react";
import type { PopupProps } from "../react/types";

// Defined beside the hooks, which need them too.
export type {
  FieldHandle,
  LayerProps,
  OpenChangeDetails,
  PopupProps,
  PopupState,
  TtlHandle,
  ViewProps,
} from "../react/types";
export type { AnchoredProps, ArrowProps } from "../react/behaviours";

/** The HTML attributes that a popup passes on to its surface. */
export type SurfaceAttributes = Omit<HTMLAttributes<HTMLDivElement>, "title" | keyof PopupProps>;

export interface TriggerProps {
  /** The element that opens it: anything that passes on its props and a ref. */
  trigger: ReactElement;
}

/** A class of your own for each named part of a popup. It is added to the part's own. */
export type ClassNames<Part extends string> = Partial<Record<Part, string | undefined>>;
