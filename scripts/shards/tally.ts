/** The part of Vitest's JSON report that the proof reads. */
export interface Report {
  testResults: { assertionResults: { fullName: string; status: string; meta: { storyId?: string } }[] }[];
}

/** The id of each story that ran, once for each time that it did. */
export function storiesRun({ testResults }: Report): string[] {
  return testResults
    .flatMap(({ assertionResults }) => assertionResults)
    .filter(({ status }) => status === "passed" || status === "failed")
    .map(({ meta, fullName }) => meta.storyId ?? fullName);
}

/** How `ran` falls short of each story exactly once. */
export function miscounts(stories: string[], ran: string[]): string[] {
  return [...new Set([...stories, ...ran])].flatMap((id) => {
    const times = ran.filter((each) => each === id).length;
    if (!stories.includes(id)) return [`${id} ran, but is not a story`];
    return times === 1 ? [] : [`${id} ran ${times} times`];
  });
}
