import { commands } from "@vitest/browser/context";
import { beforeEach } from "vitest";
// Not the kit's entry: loading Storybook would take longer than the tests of src/dom, once for each mutant.
import { enableRealInput } from "../../src/testing/real-input";

beforeEach(() => enableRealInput(commands));
