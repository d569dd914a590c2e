import { CONCURRENCY, startWorker, type JobTables } from "../../jobs/runtime/worker.js";
import { startSweeping } from "../../jobs/sweep.js";
import { connect } from "./connect.js";
import type { Service } from "./lifecycle.js";
import { createLog } from "./log.js";
import type { Settings } from "./settings.js";

export async function workerService(settings: Settings, jobs: JobTables, now = Date.now): Promise<Service> {
  const log = createLog("worker", settings);
  // A job uses one connection at a time, and so does the sweep.
  const connections = await connect(settings, CONCURRENCY + 1, log);
  const services = { ...connections, now };
  const stopWorker = await startWorker(connections.location, jobs, services, log);
  const stopSweeping = startSweeping(services, log);
  return {
    greeting: "The worker is taking jobs.",
    stop: () => Promise.all([stopSweeping(), stopWorker()]).then(connections.close),
  };
}
