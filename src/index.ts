export { Modal, type ModalProps } from "./components/Modal/Modal";
export { PopupClose, type PopupCloseProps } from "./components/parts/PopupClose";
export type {
  AnchoredProps,
  OpenChangeDetails,
  PopupProps,
  PopupState,
  TtlHandle,
  ViewProps,
} from "./components/types";
export { inspectTtl, type InspectedPopup, type TtlInspector } from "./dom/inspect";
export type { Placement } from "./dom/placement";
export { callTtlDecr, doTtlDecr, setTtl, type TtlRefs } from "./react/classHelpers";
export type { ClassicComponent } from "./react/classNode";
export { PopupSurface, type PopupSurfaceProps } from "./react/PopupSurface";
export type { WithHandle } from "./react/refs";
export { TtlComponent } from "./react/TtlComponent";
export { TtlRoot, type TtlRootProps } from "./react/TtlRoot";
export { TtlScope, type TtlScopeProps } from "./react/TtlScope";
export { usePopup, type Popup, type UsePopupOptions } from "./react/usePopup";
export type {
  Gesture,
  OpenChangeReason,
  PopupKind,
  SurvivalReason,
  Ttl,
  TtlEvent,
  TtlReason,
  TtlStep,
  TtlTransition,
} from "./ttl";
