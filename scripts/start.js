// `npm start`. It stays one process from set-up to the end, so that npm's signals reach Coinword itself.
import "./setup.js";

process.argv.splice(2, 0, "start");
await import(new URL("../dist/cli/main.js", import.meta.url).href);
