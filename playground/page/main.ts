import { render } from "lit";
import { focusMessageBox } from "./composing.js";
import { connect } from "./connection.js";
import { changes, state } from "./state.js";
import { appView } from "./views/app.js";
import { refreshRelativeTimes } from "./views/time.js";

/** An edit can take away the control that had the focus. On a phone, moving it would raise the keyboard. */
function rescueFocus(): void {
  const isLost = document.activeElement?.matches("body, :disabled");
  if (isLost && !matchMedia("(pointer: coarse)").matches) focusMessageBox();
}

changes.addEventListener("change", () => {
  render(appView(state), document.body);
  // Later, since focus that is on its way to another control also looks lost.
  setTimeout(rescueFocus);
});

// A slash starts a command from anywhere.
addEventListener("keydown", ({ key }) => key === "/" && !state.modal && focusMessageBox());

setInterval(refreshRelativeTimes, 1000);
connect();
