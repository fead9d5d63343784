import { useMemo } from "react";
import { openLink, writeLink, type OpenedLink } from "../../model";
import type { LinkProps } from "../types";

export function useOpenedLink({ catalogue, build, link }: LinkProps): OpenedLink {
  return useMemo(() => openLink(link ?? writeLink(build, catalogue), catalogue), [catalogue, build, link]);
}
