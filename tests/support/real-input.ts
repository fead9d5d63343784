import { commands } from "@vitest/browser/context";
import { enableRealInput } from "ttl-workbench/testing";
import { beforeEach } from "vitest";

beforeEach(() => enableRealInput(commands));
