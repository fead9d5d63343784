import { commands } from "@vitest/browser/context";
import { beforeEach } from "vitest";
// Not the kit's entry: loading Storybook for each mutant would take longer than its tests.
import { enableRealInput } from "../../src/testing/real-input";

beforeEach(() => enableRealInput(commands));
