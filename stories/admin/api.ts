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

export interface Api {
  members: readonly Member[];
  save(member: Member): Promise<Member>;
  remove(id: string): Promise<void>;
  /** Searches the whole company, twenty people at a time. */
  findPeople(text: string, from?: number): Promise<{ people: Person[]; next: number | undefined }>;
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

/** Each answer takes `latency` milliseconds. */
export function createApi(latency: number): Api {
  const wait = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, latency));
  let members = [
    member("Amara Okafor", "admin", null, "billing", "on-call"),
    member("Bruno Silva", "editor", "Amara Okafor", "design"),
    member("Chen Novak", "viewer", "Amara Okafor"),
    member("Dalia Haddad", "editor", "Emil Berg", "support"),
  ];
  return {
    members,
    async save(saved) {
      await wait();
      members = withMember(members, saved);
      return saved;
    },
    async remove(id) {
      await wait();
      const reports = members.filter(({ manager }) => manager?.id === id);
      if (reports.length > 0)
        throw new Error(`Give ${reports.map(({ name }) => name).join(" and ")} another manager first.`);
      members = members.filter((each) => each.id !== id);
    },
    async findPeople(text, from = 0) {
      await wait();
      const found = PEOPLE.filter(({ name }) => name.toLowerCase().includes(text.trim().toLowerCase()));
      return { people: found.slice(from, from + PAGE), next: from + PAGE < found.length ? from + PAGE : undefined };
    },
  };
}

/** The members with this one added or replaced, in order of name. */
export function withMember(members: readonly Member[], saved: Member): Member[] {
  return [...members.filter(({ id }) => id !== saved.id), saved].sort((a, b) => a.name.localeCompare(b.name));
}
