import { fold } from "../parts/fold";
import type { Command } from "./types";

/**
 * Scores commands for `text`. Every typed word must be found: best at the start of the label, then at the start of
 * one of its words, inside it, among the keywords and the group, and last as letters in order, such as "nwus".
 */
export function scorer(text: string): (command: Command) => number {
  const typed = fold(text).trim();
  const words = typed.split(/\s+/);
  return ({ label, keywords = [], group = "" }) => {
    const name = fold(label);
    const scores = words.map((word): number => {
      if (name.startsWith(word)) return 5;
      if (name.includes(` ${word}`)) return 4;
      if (name.includes(word)) return 3;
      if (fold([keywords, group].join()).includes(word)) return 2;
      return hasInOrder(name, word) ? 1 : 0;
    });
    if (scores.includes(0)) return 0;
    const exactBonus = name === typed ? 1 : 0;
    return scores.reduce((sum, score) => sum + score, 0) + exactBonus;
  };
}

/** The first letter must begin a word, or nearly any text would match a long label. */
function hasInOrder(name: string, letters: string): boolean {
  let at = ` ${name}`.indexOf(` ${letters.charAt(0)}`);
  for (let index = 1; index < letters.length && at >= 0; index++) at = name.indexOf(letters.charAt(index), at + 1);
  return at >= 0;
}

/** The commands that match, best first. Equal ones keep their order. */
export function ranked(commands: readonly Command[], score: (command: Command) => number | boolean): Command[] {
  return commands
    .map((command) => ({ command, score: Number(score(command)) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ command }) => command);
}
