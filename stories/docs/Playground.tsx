import { useRef, type ReactNode } from "react";
import { TtlRoot } from "ttl-workbench";
import TryIt from "../examples/Guide/TryIt";
import "./docs.css";
import { Lifecycle } from "./Lifecycle";

/** The guide's popups as a story. They are kept to a stage of their own, so that they and the log never overlap. */
export function Playground(): ReactNode {
  const stage = useRef<HTMLDivElement>(null);
  return (
    <div className="guide-playground">
      <div ref={stage} className="guide-playground-stage">
        <TtlRoot container={stage}>
          <TryIt />
        </TtlRoot>
      </div>
      <Lifecycle page={document} />
    </div>
  );
}
