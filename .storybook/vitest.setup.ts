import { setProjectAnnotations } from "@storybook/react";
import { commands } from "@vitest/browser/context";
import { enableRealInput } from "ttl-workbench/testing";
import { beforeAll } from "vitest";
import * as ttl from "../src/addon/preview.tsx";
import { scanStory } from "./guards";
import preview from "./preview";

// Storybook's hooks, not Vitest's: a page runs this file once, and Vitest's would hold for its first story file only.
const underVitest = {
  beforeEach: () => enableRealInput(commands),
  // The rules of the accessibility addon's last scan, without the report of every pass that only its panel shows.
  experimental_afterEach: scanStory,
};

beforeAll(setProjectAnnotations([underVitest, ttl, preview]).beforeAll);
