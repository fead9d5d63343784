import { expect, test } from "vitest";
import { fold } from "./fold";

test.each([
  ["Plain & Simple 2", "plain & simple 2"],
  ["Straße STRAẞE", "strasse strasse"],
  ["Épée Walküre", "epee walkure"],
  ["Gríðr Þór Ægir Łódź", "gridr thor aegir lodz"],
  ["İstanbul ılık", "istanbul ilik"],
  ["ΟΔΌΣ", "οδοσ"],
  ["‘Hunter’s Hawaiʼi", "'hunter's hawai'i"],
  ["Ｂｏｗ Ⅱ", "bow ii"],
  ["שָׁלוֹם", "שלום"],
])("%s is compared as %s", (text, folded) => expect(fold(text)).toBe(folded));

test("a mark that makes another letter is kept", () => expect(fold("ガ")).not.toBe(fold("カ")));
