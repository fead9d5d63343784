import type { StoryObj } from "@storybook/react";
import type { RefObject } from "react";
import type { Ttl, TtlHandle, TtlTransition } from "ttl-workbench";
import {
  dismissalContract,
  expectTrace,
  expectTtl,
  getTrace,
  type StepId,
  type StepResult,
} from "ttl-workbench/testing";
import { expectTypeOf } from "vitest";

// The contract is a play function.
expectTypeOf(dismissalContract).returns.toExtend<NonNullable<StoryObj["play"]>>();
expectTypeOf<StepResult["id"]>().toEqualTypeOf<StepId>();
expectTypeOf<string>().not.toExtend<StepId>();

// A matcher takes a popup's name, its handle or a ref, and only values that the counter can have.
expectTypeOf<string | TtlHandle | RefObject<TtlHandle | null>>().toExtend<Parameters<typeof expectTtl>[0]>();
expectTypeOf(expectTtl).parameter(1).toEqualTypeOf<Ttl>();
expectTypeOf(expectTrace).parameter(1).toEqualTypeOf<readonly Ttl[]>();
expectTypeOf(getTrace()).toEqualTypeOf<TtlTransition[]>();
