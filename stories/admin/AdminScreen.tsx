import { Search, User, UserPlus } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import { CommandPalette, confirm, ConfirmHost, toast, Toaster, type Command } from "ttl-workbench";
import "./admin.css";
import { createApi, type Member, type Person, type ServerSettings } from "./api";
import { EditMember, type EditMemberHandle } from "./EditMember";
import { MemberRow } from "./MemberRow";

export function AdminScreen(server: ServerSettings): ReactNode {
  const [api] = useState(() => createApi(server));
  const [members, setMembers] = useState(api.members);
  const [editing, setEditing] = useState<{ member: Member; open: boolean; key: number }>();
  const form = useRef<EditMemberHandle>(null);

  /** The palette and its shortcuts work over an open form, too. */
  async function edit(member: Member): Promise<void> {
    if (editing?.open && (editing.member.id === member.id || !(await form.current?.mayLeave()))) return;
    setEditing((last) => ({ member, open: true, key: (last?.key ?? 0) + 1 }));
  }

  function add({ id, name }: Person = { id: crypto.randomUUID(), name: "" }): void {
    void edit({ id, name, email: "", role: null, manager: null, tags: [] });
  }

  async function remove(member: Member): Promise<void> {
    const isRemoved = await confirm({
      title: `Remove ${member.name}?`,
      description: "They lose access at once.",
      confirmLabel: "Remove",
      danger: true,
      onConfirm: () => api.remove(member.id).then(setMembers),
    });
    const undo = { label: "Undo", onClick: () => void restore(member) };
    if (isRemoved) toast.success(`Removed ${member.name}`, { action: undo });
  }

  async function restore(member: Member): Promise<void> {
    try {
      const all = await api.restore(member);
      setMembers(all);
      const hasLostManager = member.manager && !all.find(({ id }) => id === member.id)?.manager;
      if (hasLostManager) toast.warning(`${member.name} is back, and needs a new manager`);
    } catch (error) {
      toast.error(`Could not bring back ${member.name}`, { description: (error as Error).message });
    }
  }

  const commands: Command[] = [
    { label: "Add a member", group: "Actions", shortcut: "Alt+N", icon: <UserPlus />, onSelect: () => add() },
    ...members.map((member) => ({
      label: member.name,
      description: member.email,
      keywords: [member.email],
      group: "Members",
      icon: <User />,
      onSelect: () => void edit(member),
    })),
  ];

  async function findOthers(text: string): Promise<Command[]> {
    const { people } = await api.findOthers(text);
    return people.map((person) => ({
      label: person.name,
      group: "Add from the directory",
      icon: <UserPlus />,
      onSelect: () => add(person),
    }));
  }

  return (
    <main className="admin">
      <header>
        <h1>Members</h1>
        <CommandPalette
          commands={commands}
          search={findOthers}
          trigger={
            <button className="ttl-button">
              <Search size={16} /> Search
            </button>
          }
        />
        <button className="ttl-button" data-variant="primary" onClick={() => add()}>
          Add
        </button>
      </header>
      <table>
        <thead>
          <tr>
            <th>Name</th>
            <th>Role</th>
            <th className="admin-optional">Manager</th>
            <th className="admin-optional">Tags</th>
            <th>Actions</th>
          </tr>
        </thead>
        <tbody>
          {members.map((member) => (
            <MemberRow
              key={member.id}
              member={member}
              onEdit={() => void edit(member)}
              onRemove={() => void remove(member)}
            />
          ))}
        </tbody>
      </table>
      {editing && (
        <EditMember
          key={editing.key}
          ref={form}
          api={api}
          member={editing.member}
          isNew={!members.some(({ id }) => id === editing.member.id)}
          open={editing.open}
          onClose={() => setEditing((last) => last && { ...last, open: false })}
          onSaved={setMembers}
        />
      )}
      <ConfirmHost />
      <Toaster />
    </main>
  );
}
