// Runs in a page that a test has loaded already. It leaves the page's timers alone, so every wait is a real one.
import { realHands } from "../../checks/input/driver";
import type { InputStep } from "../../checks/input/steps";
import { poll, settle } from "../../checks/input/waiting";
import { PageErrors } from "../../checks/page-errors";
import { connect, node } from "./connect";
import { restrain } from "./restrain";
import type { Pace } from "./session";

const PACE: Pace = { timeout: 1200, watch: 100, afterLoad: 100, afterHover: 900, afterPress: 350, forNotice: 100 };

async function send(steps: readonly InputStep[]): Promise<void> {
  await node.send(steps);
  await settle();
}

const release = restrain();
connect({
  pace: PACE,
  errors: new PageErrors(),
  input: () => ({
    send,
    hands: async () => realHands(send),
    until: (ask, milliseconds = PACE.timeout) => poll(ask, milliseconds),
  }),
  api: { end: async () => release() },
});
