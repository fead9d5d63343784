import type { ReactNode } from "react";
import { calculateRaw, type Catalogue, type OpenedLink } from "../../model";
import { figure } from "../parts/format";

interface BuildLineProps {
  link: OpenedLink;
  catalogue: Catalogue;
  /** What stands before the figure, and after it. */
  what: string;
  when: string;
}

/** The small print under a build in a list. One that needs another catalogue has no figure, which would mislead. */
export function BuildLine({ link, catalogue, what, when }: BuildLineProps): ReactNode {
  const raw = !link.needs && `${figure(calculateRaw(link.build, catalogue).effectiveRaw, 2)} raw`;
  return <small>{[what, raw, link.isCut && "Link cut short", when].filter(Boolean).join(" · ")}</small>;
}
