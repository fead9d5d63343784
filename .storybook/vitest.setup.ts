import { setProjectAnnotations } from "@storybook/react";
import { beforeAll } from "vitest";
import * as ttl from "../src/addon/preview.tsx";
import { scanStory } from "./guards";
import preview from "./preview";

// The same rules as the accessibility addon's last scan, without the report of every pass that only its panel shows.
const lastScan = { experimental_afterEach: scanStory };

beforeAll(setProjectAnnotations([lastScan, ttl, preview]).beforeAll);
