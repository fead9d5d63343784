import type { ComponentType } from "react";
import type { PopupProps } from "ttl-workbench";
import type { QuantityPopupProps } from "./typed/ui/QuantityPopup";

export type Popup = ComponentType<QuantityPopupProps & PopupProps>;

// A plain import would bring the example's untyped files into this project's own type check.
const modules = import.meta.glob("../../examples/legacy-app/src/ui/{QuantityPopup.tsx,Shop.jsx}", { eager: true });

export const legacy: { QuantityPopup: Popup; Shop: ComponentType } = Object.assign({}, ...Object.values(modules));
