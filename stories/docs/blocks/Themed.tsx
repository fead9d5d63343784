import type { ReactNode } from "react";
import { useLook } from "./useLook";

/** Makes a picture in the prose follow the toolbars. Its words are English, so its direction does not. */
export function Themed({ children }: { children: ReactNode }): ReactNode {
  const { theme, density, motion } = useLook();
  return (
    <div data-ttl-theme={theme} data-ttl-density={density} data-ttl-motion={motion}>
      {children}
    </div>
  );
}
