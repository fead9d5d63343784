import type { ReactNode } from "react";
import { PopupClose } from "ttl-workbench";
import { calculateRaw } from "../../model";
import type { BuildProps } from "../types";
import { figure } from "./format";

/** The footer of a view whose changes apply at once. It shows the result, since the page behind is covered. */
export function RawFooter({ catalogue, build, children }: BuildProps & { children?: ReactNode }): ReactNode {
  return (
    <>
      <p className="mhr-footer-raw">
        Effective raw <strong>{figure(calculateRaw(build, catalogue).effectiveRaw, 2)}</strong>
      </p>
      {children}
      <PopupClose>
        <button type="button" className="ttl-button" data-variant="primary">
          Done
        </button>
      </PopupClose>
    </>
  );
}
