import { startWorker, type JobTables } from "../../jobs/runtime/worker.js";
import { connect } from "./connect.js";
import type { Service } from "./lifecycle.js";
import { createLog } from "./log.js";
import type { Settings } from "./settings.js";

export async function workerService(settings: Settings, jobs: JobTables): Promise<Service> {
  const log = createLog("worker", settings);
  const connections = await connect(settings, log);
  const stopWorker = await startWorker(connections.location, jobs, connections, log);
  return { greeting: "The worker is taking jobs.", stop: () => stopWorker().then(connections.close) };
}
