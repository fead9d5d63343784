// Runs in a page that a test has loaded already. It leaves the page's timers alone, so every wait is a real one.
import { REAL_PACE } from "../explore/page/page-probe";
import { realHands } from "../../checks/input/driver";
import type { InputStep } from "../../checks/input/steps";
import { poll, settle } from "../../checks/input/waiting";
import { connect, node } from "./connect";

async function send(steps: readonly InputStep[]): Promise<void> {
  await node.send(steps);
  await settle();
}

connect(
  {
    send,
    hands: async () => realHands(send),
    until: (ask, milliseconds = REAL_PACE.timeout) => poll(ask, milliseconds),
  },
  REAL_PACE,
);
