/** The server's process. The same bundle is loaded again for each thread that runs scripts. */
import { parentPort, workerData } from "node:worker_threads";
import { createConnection } from "vscode-languageserver/node";
import { startServer } from "./server";
import { serveJobs } from "./threads/jobs";

if (parentPort) serveJobs(parentPort, workerData as Int32Array);
else startServer(createConnection());
