export { Combobox } from "./components/Combobox/Combobox";
export type { ComboboxBaseProps, ComboboxProps } from "./components/Combobox/types";
export {
  useAsyncOptions,
  type AsyncOptions,
  type AsyncOptionsSettings,
  type LoadOptions,
  type OptionsPage,
} from "./components/Combobox/useAsyncOptions";
export { CommandPalette } from "./components/CommandPalette/CommandPalette";
export type { Command, CommandPaletteProps } from "./components/CommandPalette/types";
export { confirm, ConfirmHost, type ConfirmOptions } from "./components/ConfirmDialog/confirm";
export { ConfirmDialog, type ConfirmDialogProps } from "./components/ConfirmDialog/ConfirmDialog";
export { ContextMenu, type ContextMenuProps } from "./components/ContextMenu/ContextMenu";
export { Drawer, type DrawerProps } from "./components/Drawer/Drawer";
export {
  Dropdown,
  type ClearableDropdownProps,
  type DropdownBaseProps,
  type DropdownProps,
} from "./components/Dropdown/Dropdown";
export { HoverCard, type HoverCardProps } from "./components/HoverCard/HoverCard";
export type { ListAction } from "./components/listbox/rows";
export type {
  FieldRef,
  ListFieldProps,
  MultipleSelection,
  Option,
  OptionState,
  SingleSelection,
} from "./components/listbox/types";
export { Menu, type MenuProps } from "./components/Menu/Menu";
export {
  MenuCheckboxItem,
  MenuGroup,
  MenuRadioGroup,
  MenuRadioItem,
  type MenuCheckboxItemProps,
  type MenuGroupProps,
  type MenuRadioGroupProps,
  type MenuRadioItemProps,
} from "./components/Menu/MenuChoices";
export { MenuItem, MenuSeparator, type MenuItemProps } from "./components/Menu/MenuItem";
export { Submenu, type SubmenuProps } from "./components/Menu/Submenu";
export type { DialogProps } from "./components/Modal/Dialog";
export { Popover, type PopoverProps } from "./components/Popover/Popover";
export type { ToastPosition } from "./components/Toast/region";
export { Toast } from "./components/Toast/Toast";
export {
  toast,
  type PromiseMessages,
  type ToastContent,
  type ToastFunction,
  type ToastId,
  type ToastOptions,
} from "./components/Toast/toast-queue";
export { Toaster, type ToasterProps } from "./components/Toast/Toaster";
export type { ToastAction, ToastProps } from "./components/Toast/types";
export { Tooltip, WithTooltip, type TooltipProps, type WithTooltipProps } from "./components/Tooltip/Tooltip";
export { Modal, type ModalProps } from "./components/Modal/Modal";
export { fold as foldText } from "./components/parts/fold";
export { PopupClose, type PopupCloseProps } from "./components/parts/PopupClose";
export type {
  AnchoredProps,
  ArrowProps,
  ClassNames,
  FieldHandle,
  LayerProps,
  OpenChangeDetails,
  PopupProps,
  PopupState,
  TtlHandle,
  ViewProps,
} from "./components/types";
export { inspectTtl, type InspectedPopup, type TtlInspector } from "./dom/inspect";
export type { Placement } from "./dom/placement";
export { callTtlDecr, doTtlDecr, setTtl, type TtlRefs } from "./react/classes/classHelpers";
export type { ClassicComponent } from "./react/classes/classNode";
export { PopupSurface, type PopupSurfaceProps } from "./react/PopupSurface";
export type { WithHandle } from "./react/refs";
export { TtlComponent } from "./react/classes/TtlComponent";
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
