import { TtlRoot } from "ttl-workbench";
import { Shop } from "./ui/Shop";

export function App() {
  return (
    <TtlRoot>
      <Shop />
    </TtlRoot>
  );
}
