import * as vscode from "vscode";
import type { StudySettings, StudyState } from "../../../webview/study/protocol";
import { DEFAULT_LEVELS } from "../../engine";
import type { Sources } from "../worker/protocol";
import { StudyPanel } from "./study-panel";

const VIEW_TYPE = "meshfront.study";

const FIRST_SETTINGS: StudySettings = {
  problem: "poisson",
  order: 2,
  levels: DEFAULT_LEVELS,
  sizeFactor: 1,
  algorithms: ["frontal", "ruppert"],
};

/** The open accuracy studies, one to a file. Each file's last settings are remembered. */
export class Studies implements vscode.Disposable {
  private readonly studies = new Set<StudyPanel>();
  private readonly serializer: vscode.Disposable;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly sourcesOf: (source: vscode.Uri) => Promise<Sources>,
  ) {
    this.serializer = vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel: (panel, state: StudyState | undefined) => {
        if (!state) panel.dispose();
        else
          this.adopt(panel, state.status === "running" ? { ...state, status: "cancelled" } : state);
        return Promise.resolve();
      },
    });
  }

  /** The file of the study that has the focus. */
  get activeSource(): vscode.Uri | undefined {
    return [...this.studies].find(({ panel }) => panel.active)?.source;
  }

  /** Shows the file's study, and runs it. */
  open(uri: vscode.Uri): void {
    const source = uri.toString();
    let study = [...this.studies].find((each) => each.source.toString() === source);
    if (study) study.panel.reveal();
    else {
      const panel = vscode.window.createWebviewPanel(
        VIEW_TYPE,
        "Accuracy",
        vscode.ViewColumn.Beside,
      );
      const settings = this.context.workspaceState.get(keyOf(source), FIRST_SETTINGS);
      study = this.adopt(panel, { source, settings, series: [], status: "running", failures: [] });
    }
    void study.run();
  }

  dispose(): void {
    this.serializer.dispose();
    for (const study of this.studies) study.dispose();
  }

  private adopt(panel: vscode.WebviewPanel, state: StudyState): StudyPanel {
    const { extensionUri, workspaceState } = this.context;
    const study = new StudyPanel(panel, state, {
      extensionUri,
      sourcesOf: this.sourcesOf,
      onRun: (settings) => void workspaceState.update(keyOf(state.source), settings),
    });
    this.studies.add(study);
    panel.onDidDispose(() => {
      this.studies.delete(study);
      study.dispose();
    });
    return study;
  }
}

function keyOf(source: string): string {
  return `study.settings ${source}`;
}
