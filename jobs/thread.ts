// Where a worker's engine thread begins.
import { serveTasks } from "./runtime/serve-tasks.js";
import { TASKS } from "./tasks.js";

serveTasks(TASKS);
