import { Fragment, type ComponentType, type ReactNode } from "react";
import type { BoxProps, Library, ListProps } from "../../libraries/types";
import "../../support/page.css";
import type { Case } from "../../scoreboard/cases";

const OPTIONS = ["Fire", "Water", "Thunder"].map((label) => ({ value: label, label }));

/** A story of one of a library's popups. */
export function popupOf(library: Library, name: Case): () => ReactNode {
  const { Root = Fragment } = library;
  const Popup = library[name] as ComponentType<BoxProps & ListProps>;
  return () => (
    <div className="app" style={{ width: 240 }}>
      <Root>
        <Popup options={OPTIONS}>
          <p>Sharpness lasts twice as long.</p>
        </Popup>
      </Root>
    </div>
  );
}
