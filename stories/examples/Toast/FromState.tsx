import { useState, type ReactNode } from "react";
import { Toast, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

export default function App(): ReactNode {
  const [isOffline, setOffline] = useState(false);
  return (
    <TtlRoot>
      <button className="ttl-button" onClick={() => setOffline(!isOffline)}>
        {isOffline ? "Go online" : "Go offline"}
      </button>
      <Toast
        open={isOffline}
        variant="warning"
        title="You are offline"
        description="Changes are kept on this device."
        duration={Infinity}
        closeLabel={null}
      />
    </TtlRoot>
  );
}
