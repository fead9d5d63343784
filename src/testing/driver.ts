import type { Driver } from "../checks/input/driver";
import { poll } from "../checks/input/waiting";
import { PageErrors } from "../checks/page-errors";
import { readyHands } from "./hands";
import { hasRealInput, sendInput } from "./real-input";

/** The kit's input, which is real if a set-up file has made it so. */
export const kitDriver: Driver = {
  hands: readyHands,
  get send() {
    return hasRealInput() ? sendInput : undefined;
  },
  until: poll,
  errors: new PageErrors(),
  loadAxe: async () => (await import("axe-core")).default,
};
