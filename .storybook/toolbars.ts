import type { Preview } from "@storybook/react";

type Items = Record<string, string>;

function toolbar(title: string, icon: string, items: Items): NonNullable<Preview["globalTypes"]>[string] {
  return {
    description: title,
    toolbar: {
      title,
      icon,
      dynamicTitle: false,
      items: Object.entries(items).map(([value, label]) => ({ value, title: label })),
    },
  };
}

export const globalTypes: Preview["globalTypes"] = {
  theme: toolbar("Theme", "contrast", { light: "Light", dark: "Dark", contrast: "High contrast" }),
  direction: toolbar("Direction", "transfer", { ltr: "Left to right", rtl: "Right to left" }),
  density: toolbar("Density", "menu", { comfortable: "Comfortable", compact: "Compact" }),
  motion: toolbar("Motion", "lightning", { full: "Full motion", reduced: "Reduced motion" }),
};

export const initialGlobals: Items = { theme: "light", direction: "ltr", density: "comfortable", motion: "full" };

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

/** The toolbars work through the same attributes that an app would set. */
export function applyGlobals(globals: Record<string, unknown>): void {
  const attributes = {
    theme: "data-ttl-theme",
    direction: "dir",
    density: "data-ttl-density",
    motion: "data-ttl-motion",
  };
  for (const [name, attribute] of Object.entries(attributes)) {
    const value = globals[name];
    document.documentElement.setAttribute(attribute, typeof value === "string" ? value : (initialGlobals[name] ?? ""));
  }
}
