import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import path from "node:path";
import { CHECKOUT, type Project } from "./workshop";

const tool = (name: string): string => path.join(CHECKOUT, "node_modules/.bin", name);

export async function checkPackage(project: Project): Promise<void> {
  const tarball = await project.workshop.tarball(".");
  await project.run("tar", ["-xzf", tarball]);
  const files = readdirSync(project.path("package"), { recursive: true, encoding: "utf8" });
  const read = (file: string): string => project.read(`package/${file}`);

  await project.step("it holds the build and the MIT licence, and nothing of the builder or the tests", () => {
    assert.match(read("LICENSE"), /^MIT License/);
    const strays = files.filter((file) => !/^(bin|dist|LICENSE$|README\.md$|package\.json$)/.test(file));
    assert.deepEqual([...strays, ...files.filter((file) => /builder|fixtures|\.test\./.test(file))], []);
  });
  await project.step('the entry starts with "use client"', () => assert.match(read("dist/index.js"), /^"use client";/));
  await project.step("each script has a source map with its sources, and no path of this machine", () => {
    // The entry only re-exports, and nobody's debugger steps into the command.
    const unmapped = /^(bin|dist.(index\.js|command|testing.axe))/;
    for (const file of files.filter((each) => /\.(js|css)$/.test(each) && !unmapped.test(each))) {
      assert.ok(read(file).includes(`sourceMappingURL=${path.basename(file)}.map`), `${file} names no source map`);
      const { sources, sourcesContent } = JSON.parse(read(`${file}.map`)) as Record<string, string[]>;
      assert.equal(sourcesContent?.length, sources?.length, `${file}.map lacks its sources`);
      assert.deepEqual(
        sources?.filter((source) => !/^(\.\.\/)+(src|node_modules)\//.test(source)),
        [],
      );
    }
  });
  await project.step("publint", () => project.run(tool("publint"), ["run", tarball, "--strict"]));
  await project.step("Are the Types Wrong", () =>
    project.run(tool("attw"), [tarball, "--no-definitely-typed", "--config-path", path.join(CHECKOUT, ".attw.json")]),
  );
}
