import type { CSSProperties, ReactNode } from "react";
import { useTheme } from "../../../.storybook/theme/useTheme";
import { useLook } from "./useLook";

/** Makes a picture in the prose follow the toolbars and the theme. Its words are English, so its direction does not. */
export function Themed({ children }: { children: ReactNode }): ReactNode {
  const { theme, density, motion } = useLook();
  const changes = useTheme().theme;
  const style = theme === "light" || theme === "dark" ? (changes[theme] as CSSProperties) : undefined;
  return (
    <div data-ttl-theme={theme} data-ttl-density={density} data-ttl-motion={motion} style={style}>
      {children}
    </div>
  );
}
