import type { Preview } from "@storybook/react";

type Items = Record<string, string>;

/** An icon with no words beside it, so that the ttl addon's tools stay in sight. */
function toolbar(description: string, icon: string, items: Items): NonNullable<Preview["globalTypes"]>[string] {
  return {
    description,
    toolbar: { icon, items: Object.entries(items).map(([value, title]) => ({ value, title })) },
  };
}

export const globalTypes: Preview["globalTypes"] = {
  theme: toolbar("Theme", "contrast", { light: "Light", dark: "Dark", contrast: "High contrast" }),
  density: toolbar("Density", "menu", { comfortable: "Comfortable", compact: "Compact" }),
  direction: toolbar("Direction", "transfer", { ltr: "Left to right", rtl: "Right to left" }),
  motion: toolbar("Motion", "lightning", { full: "Full motion", reduced: "Reduced motion" }),
};

/** What our four toolbars are set to. */
export type Look = Record<"theme" | "direction" | "density" | "motion", string>;

export const initialGlobals: Look = { theme: "light", direction: "ltr", density: "comfortable", motion: "full" };

const viewport = (name: string, width: number, height: number): object => ({
  name: `${name} (${width} px)`,
  styles: { width: `${width}px`, height: `${height}px` },
});

export const viewports: Record<string, object> = {
  narrow: viewport("Narrow phone", 320, 568),
  phone: viewport("Phone", 360, 740),
  tablet: viewport("Tablet", 768, 900),
  desktop: viewport("Desktop", 1200, 800),
};

export function lookOf(globals: Record<string, unknown>): Look {
  const read = (name: keyof Look): string => (typeof globals[name] === "string" ? globals[name] : initialGlobals[name]);
  return { theme: read("theme"), direction: read("direction"), density: read("density"), motion: read("motion") };
}

/** The toolbars work through the same attributes that an app would set. */
export function applyGlobals(globals: Record<string, unknown>, root: Element = document.documentElement): void {
  const { theme, direction, density, motion } = lookOf(globals);
  root.setAttribute("data-ttl-theme", theme);
  root.setAttribute("dir", direction);
  root.setAttribute("data-ttl-density", density);
  root.setAttribute("data-ttl-motion", motion);
}
