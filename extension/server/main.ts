/** The server's process. The same bundle is loaded again as its analysis thread. */
import { parentPort } from "node:worker_threads";
import { createConnection } from "vscode-languageserver/node";
import { serveAnalyses } from "./analysis";
import { startServer } from "./server";

if (parentPort) serveAnalyses(parentPort);
else startServer(createConnection());
