// What the admin screen's server would do, in memory.

export interface Person {
  id: string;
  name: string;
}

export interface Member extends Person {
  email: string;
  role: "admin" | "editor" | "viewer" | null;
  manager: Person | null;
  tags: string[];
}

export interface Page {
  people: Person[];
  /** Where the next page begins, if there is one. */
  next: number | undefined;
}

/** A change answers with all the members, because one's new name shows in the rows of those they manage. */
export interface Api {
  members: Member[];
  save(member: Member): Promise<Member[]>;
  remove(id: string): Promise<Member[]>;
  /** Undoes a removal. A manager who has been removed since is left out. */
  restore(member: Member): Promise<Member[]>;
  /** Searches the company for people who are not members. */
  findOthers(text: string): Promise<Page>;
  /** Searches for those who could manage this member. */
  findManagers(id: string, text: string, from?: number): Promise<Page>;
}

export interface ServerSettings {
  /** How long the pretend server takes to answer, in milliseconds. */
  latency: number;
  /** How many saves fail before it recovers. */
  failingSaves?: number;
}

const FIRST_NAMES = "Amara Bruno Chen Dalia Emil Farah Goran Hana Idris Jun Kaia Luca".split(" ");
const LAST_NAMES = "Okafor Silva Novak Haddad Berg Tanaka Moreau Rossi".split(" ");
const PEOPLE: Person[] = LAST_NAMES.flatMap((last) =>
  FIRST_NAMES.map((first) => ({ id: `${first}.${last}`.toLowerCase(), name: `${first} ${last}` })),
);
const PAGE = 20;

function member(name: string, role: Member["role"], manager: string | null, ...tags: string[]): Member {
  const id = name.toLowerCase().replace(" ", ".");
  return {
    id,
    name,
    email: `${id}@example.com`,
    role,
    manager: PEOPLE.find((each) => each.name === manager) ?? null,
    tags,
  };
}

function pageOf(people: Person[], text: string, from = 0): Page {
  const found = people.filter(({ name }) => name.toLowerCase().includes(text.trim().toLowerCase()));
  return { people: found.slice(from, from + PAGE), next: from + PAGE < found.length ? from + PAGE : undefined };
}

export function createApi({ latency, failingSaves = 0 }: ServerSettings): Api {
  const wait = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, latency));
  const people = new Map(PEOPLE.map((person) => [person.id, person]));
  const members = new Map(
    [
      member("Amara Okafor", "admin", null, "billing", "on-call"),
      member("Bruno Silva", "editor", "Amara Okafor", "design"),
      member("Chen Novak", "viewer", "Amara Okafor"),
      member("Dalia Haddad", "editor", "Emil Berg", "support"),
    ].map((each) => [each.id, each]),
  );
  const removed = new Set<string>();

  const list = (): Member[] =>
    [...members.values()]
      .map((each) => ({ ...each, manager: people.get(each.manager?.id ?? "") ?? null }))
      .sort((a, b) => a.name.localeCompare(b.name));

  /** Nobody may be above themselves, however long the chain. */
  function mayManage(manager: Person, id: string): boolean {
    for (let above: string | undefined = manager.id; above; above = members.get(above)?.manager?.id) {
      if (above === id) return false;
    }
    return !removed.has(manager.id);
  }

  function put(saved: Member): Member[] {
    const { id, name, email, manager } = saved;
    const twin = list().find((each) => each.id !== id && each.email.toLowerCase() === email.toLowerCase());
    if (twin) throw new Error(`${twin.name} already has the address ${twin.email}.`);
    if (manager && !mayManage(manager, id)) throw new Error(`${manager.name} cannot manage ${name}.`);
    members.set(id, saved);
    people.set(id, { id, name });
    removed.delete(id);
    return list();
  }

  return {
    members: list(),
    async save(saved) {
      await wait();
      if (failingSaves-- > 0) throw new Error("The server did not answer. Try again.");
      return put(saved);
    },
    async remove(id) {
      await wait();
      const reports = list().filter(({ manager }) => manager?.id === id);
      if (reports.length > 0)
        throw new Error(`Give ${reports.map(({ name }) => name).join(" and ")} another manager first.`);
      members.delete(id);
      removed.add(id);
      return list();
    },
    async restore({ manager, ...rest }) {
      await wait();
      if (members.has(rest.id)) throw new Error(`${rest.name} is a member again already.`);
      return put({ ...rest, manager: manager && mayManage(manager, rest.id) ? manager : null });
    },
    async findOthers(text) {
      await wait();
      return pageOf(
        [...people.values()].filter(({ id }) => !members.has(id)),
        text,
      );
    },
    async findManagers(id, text, from) {
      await wait();
      return pageOf(
        [...people.values()].filter((person) => mayManage(person, id)),
        text,
        from,
      );
    },
  };
}
