/** The page's one line to the extension host. */
import type { FromWebview, SavedState, ToWebview } from "./protocol";

const api = acquireVsCodeApi<SavedState>();

export function send(message: FromWebview): void {
  api.postMessage(message);
}

export function onMessage(listener: (message: ToWebview) => void): void {
  window.addEventListener("message", (event: MessageEvent<ToWebview>) => listener(event.data));
}

export function savedState(): SavedState {
  return api.getState() ?? {};
}

export function saveState(change: SavedState): void {
  api.setState({ ...savedState(), ...change });
}
