import { onMessage, send } from "./host";
import { Panel } from "./panel";
import "./styles/layout.css";
import "./styles/view.css";
import "./styles/footer.css";
import "./styles/notice.css";
import "./styles/drawer.css";

const panel = new Panel(document.body);

onMessage((message) => {
  switch (message.type) {
    case "subject":
      return panel.showSubject(message.subject, message.solved);
    case "picture":
      return panel.showPicture(message.picture);
    case "comparison":
      return panel.viewer.showComparison(message.comparison);
    case "solution":
      return panel.viewer.showSolution(message.pane, message.solution);
    case "status":
      return panel.showStatus(message.status);
    case "cursor":
      return panel.showCursor(message.cursor);
  }
});
send({ type: "ready" });
