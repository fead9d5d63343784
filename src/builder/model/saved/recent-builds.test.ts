import { expect, test } from "vitest";
import { adoptRecent, keepEdit, keepRecent, keepUndone, listRecent, memoryStore, RECENT_LIMITS } from "..";

const queries = (store) => listRecent(store).map(({ query }) => query);

test("a run of changes is one entry, beside the build that it began from", () => {
  const store = memoryStore();
  keepRecent(store, "friend", 1);
  keepEdit(store, "friend", "one", 2);
  keepEdit(store, "one", "two", 3);
  expect(listRecent(store)).toMatchObject([
    { query: "two", kind: "edited" },
    { query: "friend", kind: "opened" },
  ]);
});

test.each([
  ["opened", (store) => keepRecent(store, "shared", 2)],
  ["reached by changes", (store) => keepEdit(store, "", "shared", 2)],
])("a build that another tab has %s is not taken away by a change in this one", (_, otherTab) => {
  const store = memoryStore();
  keepEdit(store, "", "shared", 1);
  otherTab(store);
  keepEdit(store, "shared", "next", 3);
  expect(queries(store)).toEqual(["next", "shared"]);
});

test("neither links nor undone steps push out the user's own builds, and each kind is bounded", () => {
  const store = memoryStore();
  adoptRecent(store, "mine", 0);
  for (let time = 1; time <= 120; time++) {
    keepRecent(store, `link ${time}`, time);
    keepEdit(store, "", `tried ${time}`, time);
    keepUndone(store, `tried ${time}`);
    keepEdit(store, `tried ${time}`, "", time);
  }
  expect(queries(store)).toHaveLength(1 + RECENT_LIMITS.opened + RECENT_LIMITS.undone);
  expect(queries(store)).toEqual(expect.arrayContaining(["mine", "link 120", "tried 120"]));
});

test("a store that refuses a change keeps the step before it", () => {
  const store = memoryStore(100);
  keepEdit(store, "", "one", 1);
  expect(() => keepEdit(store, "one", "two", 2)).toThrow("full");
  expect(queries(store)).toEqual(["one"]);
});

test.each(['{"version":2}', "{"])("%s is passed over and left as it is", (text) => {
  const store = memoryStore();
  store.setItem("ttl-workbench.builder.recent.one", text);
  keepRecent(store, "one");
  keepEdit(store, "one", "two");
  expect(queries(store)).toEqual(["two"]);
  expect(store.getItem("ttl-workbench.builder.recent.one")).toBe(text);
});
