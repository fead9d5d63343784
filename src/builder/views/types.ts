import type { ReactElement } from "react";
import type { PopupProps, ViewProps } from "ttl-workbench";
import type { Build, Catalogue, Holder, Part } from "../model";

/** A build, and the catalogue that its gear is from. */
export interface BuildProps {
  catalogue: Catalogue;
  build: Build;
}

export interface LinkProps extends BuildProps {
  /** The link that the build was read from. If it holds more than this catalogue can show, it is kept whole. */
  link?: string | undefined;
}

export interface EditProps extends BuildProps {
  /** Called with the changed build. A view keeps no build of its own. */
  onBuildChange: (build: Build) => void;
}

/** The props of a view that is a popup. */
export interface PopupViewProps extends ViewProps, PopupProps {
  /** The element that opens it. Without one, use `open` or the handle. */
  trigger?: ReactElement | undefined;
}

/** The part of a build that the user has asked to change. */
export type EditTarget =
  | { view: "weapon" | "customize" | "talisman" | "petalace" }
  | { view: "armour"; part: Part }
  | { view: "decoration"; holder: Holder; slot: number };
