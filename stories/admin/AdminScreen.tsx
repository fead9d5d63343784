import { Search, User, UserPlus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { CommandPalette, confirm, ConfirmHost, toast, Toaster, type Command } from "ttl-workbench";
import "./admin.css";
import { createApi, withMember, type Member, type Person } from "./api";
import { EditMember } from "./EditMember";
import { MemberRow } from "./MemberRow";

export interface AdminScreenProps {
  /** How long the pretend server takes to answer, in milliseconds. */
  latency: number;
}

export function AdminScreen({ latency }: AdminScreenProps): ReactNode {
  const [api] = useState(() => createApi(latency));
  const [members, setMembers] = useState(api.members);
  const [editing, setEditing] = useState<{ member: Member; open: boolean; key: number }>();

  const edit = (member: Member): void => setEditing((last) => ({ member, open: true, key: (last?.key ?? 0) + 1 }));
  const onSaved = (member: Member): void => setMembers((now) => withMember(now, member));

  function add({ id, name }: Person = { id: crypto.randomUUID(), name: "" }): void {
    edit({ id, name, email: "", role: null, manager: null, tags: [] });
  }

  async function remove(member: Member): Promise<void> {
    const isRemoved = await confirm({
      title: `Remove ${member.name}?`,
      description: "They lose access at once.",
      confirmLabel: "Remove",
      danger: true,
      async onConfirm() {
        await api.remove(member.id);
        setMembers((now) => now.filter(({ id }) => id !== member.id));
      },
    });
    const undo = { label: "Undo", onClick: () => void api.save(member).then(onSaved) };
    if (isRemoved) toast.success(`Removed ${member.name}`, { action: undo });
  }

  const commands: Command[] = [
    { label: "Add a member", group: "Actions", shortcut: "Alt+N", icon: <UserPlus />, onSelect: () => add() },
    ...members.map((member) => ({
      label: member.name,
      description: member.email,
      group: "Members",
      icon: <User />,
      onSelect: () => edit(member),
    })),
  ];

  async function findOthers(text: string): Promise<Command[]> {
    const { people } = await api.findPeople(text);
    return people
      .filter((person) => !members.some(({ id }) => id === person.id))
      .map((person) => ({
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
              onEdit={() => edit(member)}
              onRemove={() => void remove(member)}
            />
          ))}
        </tbody>
      </table>
      {editing && (
        <EditMember
          key={editing.key}
          api={api}
          member={editing.member}
          open={editing.open}
          onClose={() => setEditing({ ...editing, open: false })}
          onSaved={onSaved}
        />
      )}
      <ConfirmHost />
      <Toaster />
    </main>
  );
}
