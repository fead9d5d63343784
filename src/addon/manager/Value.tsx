import React, { Fragment, type ReactNode } from "react";
import { showTtl } from "../../observe";

/** The colour that a ttl has wherever it is shown. */
export function toneOf(ttl: number): "renewed" | "open" | "closed" {
  return ttl === 2 ? "renewed" : ttl > 0 ? "open" : "closed";
}

export function Value({ ttl }: { ttl: number }): ReactNode {
  return (
    <span className="ttli-value" data-tone={toneOf(ttl)}>
      {showTtl(ttl)}
    </span>
  );
}

export function Values({ values }: { values: readonly number[] }): ReactNode {
  return (
    <span className="ttli-values">
      {values.map((ttl, at) => (
        <Fragment key={at}>
          {at > 0 && " → "}
          <Value ttl={ttl} />
        </Fragment>
      ))}
    </span>
  );
}
