import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { LEGACY } from "./versions";
import type { Project } from "./workshop";

export async function inLegacyProject(project: Project): Promise<void> {
  const ratchet = (args: string[], exitCode = 0): Promise<string> =>
    project.run(project.bin("ts-ratchet"), args, { exitCode });
  project.copy("legacy");
  const tsconfig = project.read("tsconfig.json");
  await project.install({}, await project.workshop.tarball("ratchet"));
  await project.step("it runs in a project without TypeScript, and gives other tools none to find", async () => {
    await ratchet(["errors"]);
    assert.deepEqual(
      ["node_modules/typescript", "node_modules/.bin/tsc"].filter((file) => existsSync(project.path(file))),
      [],
    );
  });
  await project.install(LEGACY);

  await project.step("it accepts today's debt", async () => {
    await ratchet(["init"]);
    assert.match(project.read(".ts-ratchet.json"), /Cart\.tsx/);
    await ratchet(["check"]);
  });
  await project.step("it fails on new debt", async () => {
    project.write("src/Cart.tsx", `${project.read("src/Cart.tsx")}\nexport const double = (amount) => amount * 2;\n`);
    assert.match(await ratchet(["check"], 1), /Cart\.tsx[^]*'amount' implicitly has an 'any' type/);
  });
  await project.step("it converts and types the code, and the debt is paid", async () => {
    project.write(
      "src/app.tsx",
      'import React from "react";\nimport { Cart } from "./Cart";\n\nexport const app = <Cart total={250} />;\n',
    );
    await ratchet(["convert", "src/price.js"]);
    assert.match(await ratchet(["fix", "--dry-run"]), /^\+export interface CartProps \{\n\+ {2}total: number;/m);
    await ratchet(["fix"]);
    await ratchet(["check", "--exact", "--min-level", "A"]);
  });
  await project.step("the project keeps its own tsc, React and tsconfig, and still compiles", async () => {
    assert.equal((await project.run(project.bin("tsc"), ["--version"])).trim(), `Version ${LEGACY.typescript}`);
    const versions = ["--print", "require('typescript').version + ' ' + require('react').version"];
    assert.equal((await project.run(process.execPath, versions)).trim(), `${LEGACY.typescript} ${LEGACY.react}`);
    assert.equal(project.read("tsconfig.json"), tsconfig);
    await project.run(project.bin("tsc"), []);
  });
}
