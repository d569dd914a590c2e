import { render } from "lit";
import { connect } from "./connection.js";
import { changes, state } from "./state.js";
import { appView } from "./views/app.js";
import { refreshRelativeTimes } from "./views/time.js";

changes.addEventListener("change", () => render(appView(state), document.body));
setInterval(refreshRelativeTimes, 1000);
connect();
