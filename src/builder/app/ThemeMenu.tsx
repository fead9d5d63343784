import { useState, type ReactNode } from "react";
import { MenuRadioGroup, MenuRadioItem, Submenu } from "ttl-workbench";
import { remember } from "./settings";

const THEMES = { system: "As the system", light: "Light", dark: "Dark", contrast: "High contrast" };

export function applyTheme(theme: string): void {
  if (theme !== "system" && theme in THEMES) document.documentElement.dataset.ttlTheme = theme;
  else delete document.documentElement.dataset.ttlTheme;
}

export function ThemeMenu(): ReactNode {
  const [theme, setTheme] = useState(document.documentElement.dataset.ttlTheme ?? "system");
  function choose(next: string): void {
    setTheme(next);
    applyTheme(next);
    remember("theme", next);
  }
  return (
    <Submenu label="Theme">
      <MenuRadioGroup aria-label="Theme" value={theme} onValueChange={choose}>
        {Object.entries(THEMES).map(([value, label]) => (
          <MenuRadioItem key={value} value={value}>
            {label}
          </MenuRadioItem>
        ))}
      </MenuRadioGroup>
    </Submenu>
  );
}
