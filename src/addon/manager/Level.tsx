import React, { type ReactNode } from "react";
import type { Migration, RatchetFile } from "../messages";

const count = (errors: number): string => `${errors} ${errors === 1 ? "error" : "errors"}`;

export function describeLevel({ level, nocheck, errors, targetErrors }: RatchetFile): string {
  if (level === "A") return "strict TypeScript";
  if (level === "B") return `TypeScript, ${count(targetErrors)} from strict`;
  if (level === "C") return nocheck ? `@ts-nocheck hides ${count(errors)}` : `TypeScript with ${count(errors)}`;
  return "JavaScript";
}

/** How far the story's component has come in a migration to strict TypeScript. */
export function Level({ migration }: { migration: Migration }): ReactNode {
  if ("problem" in migration) {
    return (
      <p className="ttli-problem" role="alert">
        {migration.problem}
      </p>
    );
  }
  if (!migration.file) {
    return (
      <p className="ttli-level" title="No file in ttl.ratchetReport has the component's name. Set ttl.componentPath.">
        <span>Not in the ratchet report</span>
      </p>
    );
  }
  const { path, level } = migration.file;
  return (
    <p className="ttli-level" title={path}>
      <strong data-level={level}>Level {level}</strong> <code>{path.split("/").at(-1)}</code>{" "}
      <span>{describeLevel(migration.file)}</span>
    </p>
  );
}
