import "./styles/index.css";

export { ArmourSelectView, type ArmourSelectViewProps } from "./ArmourSelectView";
export { BuffsSelectView, type BuffsSelectViewProps } from "./BuffsSelectView";
export { CatalogueView, type CatalogueViewProps } from "./CatalogueView";
export { CompareView, type CompareViewProps } from "./CompareView";
export { DecorationSelectView, type DecorationSelectViewProps } from "./DecorationSelectView";
export { MainView, type MainViewProps } from "./MainView";
export { MHRBuilderApp, type MHRBuilderAppProps } from "./MHRBuilderApp";
export { MHRBuilderAppInner, type MHRBuilderAppInnerProps } from "./MHRBuilderAppInner";
export { PetalaceSelectView, type PetalaceSelectViewProps } from "./PetalaceSelectView";
export { SavedBuildsView, type SavedBuildsViewProps } from "./SavedBuildsView";
export { ShareView, type ShareViewProps } from "./ShareView";
export { TalismanSelectView, type TalismanSelectViewProps } from "./TalismanSelectView";
export { WeaponCustomizeView, type WeaponCustomizeViewProps } from "./WeaponCustomizeView";
export { WeaponSelectView, type WeaponSelectViewProps } from "./WeaponSelectView";
export type { CatalogueStore } from "./browser/catalogue-store";
export { browserStorage } from "./browser/storage";
export type { BuildProps, EditProps, EditTarget, LinkProps, PopupViewProps } from "./types";
