import { expect, test } from "vitest";
import { createApi } from "../stories/admin/api";

test("nobody is above themselves, and a removed manager is neither offered nor brought back", async () => {
  const api = createApi({ latency: 0 });
  const [amara, bruno, chen] = api.members;
  await expect(api.save({ ...amara, manager: amara })).rejects.toThrow("Amara Okafor cannot manage Amara Okafor.");
  await api.save({ ...chen, manager: bruno });
  await expect(api.save({ ...amara, manager: chen })).rejects.toThrow("Chen Novak cannot manage Amara Okafor.");

  for (const { id } of [chen, bruno, amara]) await api.remove(id);
  expect((await api.findManagers(bruno.id, "Amara Okafor")).people).toEqual([]);
  expect((await api.restore(bruno))[0]).toEqual({ ...bruno, manager: null });
  await expect(api.restore(bruno)).rejects.toThrow("Bruno Silva is a member again already.");
});
