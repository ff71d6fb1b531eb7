import { onMessage, saveState, send } from "./host";
import { Panel } from "./panel";
import "./style.css";

const panel = new Panel(document.body);

onMessage((message) => {
  switch (message.type) {
    case "source":
      return saveState({ source: message.uri });
    case "mesh":
      return panel.showMesh(message.meshed);
    case "status":
      return panel.showStatus(message.status);
  }
});
send({ type: "ready" });
