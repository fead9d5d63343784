// Runs the stories in two shards and merges the reports, as .github/workflows/stories.yml does, and then proves that
// each story ran exactly once. Exits with 0 if so and all passed, 1 if not, and 2 on bad usage.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { readCsf } from "storybook/internal/csf-tools";
import { miscounts, storiesRun, type Report } from "./tally";

const USAGE = "Usage: npm run check:shards -- [part of a story file's path…]";
const OUT = "reports/shards";
const SHARDS = [1, 2];

function vitest(...args: string[]): boolean {
  const command = ["node_modules/vitest/vitest.mjs", "run", "--project=stories", ...args];
  return spawnSync(process.execPath, command, { stdio: "inherit" }).status === 0;
}

/** Read from the source by Storybook's own parser, so that Vitest is not the judge of what Vitest should run. */
async function storiesIn(file: string): Promise<string[]> {
  const { indexInputs } = (await readCsf(file, { makeTitle: (title) => title })).parse();
  return indexInputs.flatMap(({ __id, tags }) => (__id && !tags?.includes("!test") ? [__id] : []));
}

function ranIn(file: string): string[] {
  return existsSync(file) ? storiesRun(JSON.parse(readFileSync(file, "utf8")) as Report) : [];
}

async function checkShards(filters: string[]): Promise<number> {
  const files = readdirSync("stories", { recursive: true, encoding: "utf8" })
    .map((file) => `stories/${file.replaceAll("\\", "/")}`)
    .filter((file) => file.endsWith(".stories.tsx"))
    .filter((file) => filters.length === 0 || filters.some((each) => file.toLowerCase().includes(each.toLowerCase())));
  if (files.length < SHARDS.length) {
    console.error(`Vitest shards by file, so two or more must match, not ${files.length}.\n${USAGE}`);
    return 2;
  }
  rmSync(OUT, { recursive: true, force: true });

  const passes = SHARDS.map((shard) =>
    vitest(
      ...(filters.length > 0 ? files : []),
      `--shard=${shard}/${SHARDS.length}`,
      ...["--reporter=blob", `--outputFile.blob=${OUT}/blobs/${shard}.json`],
      ...["--reporter=json", `--outputFile.json=${OUT}/shard-${shard}.json`],
    ),
  );
  const merged = vitest(
    ...[`--merge-reports=${OUT}/blobs`, "--reporter=default"],
    ...["--reporter=json", `--outputFile.json=${OUT}/merged.json`],
    ...["--reporter=junit", `--outputFile.junit=${OUT}/junit.xml`],
  );

  const stories = (await Promise.all(files.map(storiesIn))).flat();
  const byShard = SHARDS.map((shard) => ranIn(`${OUT}/shard-${shard}.json`));
  const junit = existsSync(`${OUT}/junit.xml`) ? readFileSync(`${OUT}/junit.xml`, "utf8") : "";
  const cases = junit.match(/<testcase /g)?.length ?? 0;
  const problems = [
    // Merging would hide a file that both shards ran, so their own reports are counted as well.
    ...miscounts(stories, byShard.flat()).map((each) => `In the shards: ${each}`),
    ...miscounts(stories, ranIn(`${OUT}/merged.json`)).map((each) => `In the merged report: ${each}`),
    ...(cases === stories.length ? [] : [`The JUnit report has ${cases} cases for ${stories.length} stories`]),
    ...(byShard.some((ran) => ran.length === 0) ? ["A shard ran nothing"] : []),
    ...(merged && passes.every(Boolean) ? [] : ["Not every story passed"]),
  ];
  if (problems.length > 0) console.error(problems.join("\n"));
  else
    console.log(
      `Each of ${stories.length} stories ran exactly once: ${byShard.map(({ length }) => length).join(" + ")}.`,
    );
  return problems.length > 0 ? 1 : 0;
}

process.exitCode = await checkShards(process.argv.slice(2));
