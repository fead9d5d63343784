import { Ellipsis } from "lucide-react";
import type { ReactNode } from "react";
import { HoverCard, Menu, MenuItem, MenuSeparator } from "ttl-workbench";
import type { Member } from "./api";
import { ROLES } from "./EditMember";

interface MemberRowProps {
  member: Member;
  onEdit: () => void;
  onRemove: () => void;
}

export function MemberRow({ member, onEdit, onRemove }: MemberRowProps): ReactNode {
  const { name, email, role, manager, tags } = member;
  return (
    <tr>
      <th scope="row">
        <HoverCard
          arrow
          placement="bottom-start"
          className="admin-card"
          trigger={
            <button className="admin-name" onClick={onEdit}>
              {name}
            </button>
          }
        >
          <strong>{name}</strong>
          <span>{manager ? `Reports to ${manager.name}` : "Has no manager"}</span>
          <a href={`mailto:${email}`}>{email}</a>
        </HoverCard>
      </th>
      <td>{ROLES.find(({ value }) => value === role)?.label}</td>
      <td className="admin-optional">{manager?.name}</td>
      <td className="admin-optional">
        {tags.map((tag) => (
          <span key={tag} className="admin-tag">
            {tag}
          </span>
        ))}
      </td>
      <td>
        <Menu
          placement="bottom-end"
          trigger={
            <button className="ttl-button" data-variant="ghost" aria-label={`Actions for ${name}`}>
              <Ellipsis size={16} />
            </button>
          }
        >
          <MenuItem onSelect={onEdit}>Edit</MenuItem>
          <MenuItem asChild>
            <a href={`mailto:${email}`}>Send an email</a>
          </MenuItem>
          <MenuSeparator />
          <MenuItem danger onSelect={onRemove}>
            Remove
          </MenuItem>
        </Menu>
      </td>
    </tr>
  );
}
