import { counts, isUnfinished, type CheckResult, type PopupResult, type StoryResult } from "../results/report";
import { headline, tellInLines } from "../results/telling";
import { html as xml, type Html } from "./markup";
import { describeRefusal, type Outcome } from "./outcome";

interface Case {
  name: string;
  outcome?: { tag: "failure" | "error" | "skipped"; message: string; text?: string };
}

/** XML cannot hold these at all, even as references. */
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** A suite for each story and a case for each check. Only what fails the run is a failure. */
export function renderJunit({ report: { stories }, failsOnAdvice }: Outcome): string {
  const suites = stories.map((story) => ({ story, cases: casesOf(story, failsOnAdvice) }));
  const { text } = xml`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="ttl-workbench audit" ${tally(suites.flatMap(({ cases }) => cases))}>${suites.map(
    ({ story, cases }) => xml`
  <testsuite name="${story.title} › ${story.name}" ${tally(cases)}>${cases.map((each) => testCase(story, each))}${output(story)}
  </testsuite>`,
  )}
</testsuites>
`;
  return text.replace(NOT_XML, "\ufffd");
}

function casesOf(story: StoryResult, failsOnAdvice: boolean): Case[] {
  const { status, detail = "", untried, gaps = [], popups } = story;
  const name = "The story is audited";
  const tag = isUnfinished(story) && !story.isKnown ? "error" : "skipped";
  const rest = [...(untried ? [`${untried} possible triggers were left untried`] : []), ...gaps];
  return [
    status === "audited" ? { name } : { name, outcome: { tag, message: `${status}: ${detail}` } },
    ...(rest.length > 0
      ? [{ name: "All of it is audited", outcome: { tag: "skipped" as const, message: rest.join(". ") } }]
      : []),
    ...popups.flatMap((popup) => popup.checks.map((check) => caseOf(popup, check, failsOnAdvice))),
  ];
}

function output({ refused = [] }: StoryResult): Html | false {
  return (
    refused.length > 0 && xml`<system-out>The guard refused: ${refused.map(describeRefusal).join(", ")}</system-out>`
  );
}

function caseOf(popup: PopupResult, check: CheckResult, failsOnAdvice: boolean): Case {
  const name = `${popup.name} (${popup.kind}): ${check.id}`;
  if (check.status === "passed") return { name };
  if (counts(check, failsOnAdvice)) {
    return {
      name,
      outcome: { tag: "failure", message: headline(popup, check), text: tellInLines(popup, check).join("\n") },
    };
  }
  const why = check.status === "not run" ? "not run" : check.isKnown ? "in the baseline" : "advice";
  return { name, outcome: { tag: check.isOwnError ? "error" : "skipped", message: `${why}: ${check.detail ?? ""}` } };
}

function tally(cases: readonly Case[]): Html {
  const number = (tag: string): number => cases.filter(({ outcome }) => outcome?.tag === tag).length;
  return xml`tests="${cases.length}" failures="${number("failure")}" errors="${number("error")}" skipped="${number("skipped")}"`;
}

function testCase({ id, file }: StoryResult, { name, outcome }: Case): Html {
  const result = outcome && xml`<${outcome.tag} message="${outcome.message}">${outcome.text}</${outcome.tag}>`;
  return xml`\n    <testcase classname="${id}" name="${name}"${file && xml` file="${file}"`}>${result}</testcase>`;
}
