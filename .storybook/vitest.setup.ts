import "./strict-mode";
import * as a11y from "@storybook/addon-a11y/preview";
import { setProjectAnnotations } from "@storybook/react";
import { beforeAll } from "vitest";
import * as ttl from "../src/addon/preview.tsx";
import preview from "./preview";

beforeAll(setProjectAnnotations([a11y, ttl, preview]).beforeAll);
