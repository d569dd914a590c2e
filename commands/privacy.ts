import { CONFIRM_ERASURE } from "../messages/replies/privacy.js";
import { action, commandGroup } from "./kit/command.js";
import { enqueue, reply } from "./kit/outcome.js";
import type { ComponentHandlers } from "./kit/request.js";

export const privacy = commandGroup({
  name: "privacy",
  description: "What Coinword stores about you",
  reach: "anywhere",
  actions: [
    action({
      name: "export",
      description: "Get a copy of it all",
      options: {},
      run: () => enqueue("private", { name: "exportMember", input: null }),
    }),
    action({ name: "delete", description: "Erase it all", options: {}, run: () => reply(CONFIRM_ERASURE) }),
  ],
});

export const privacyHandlers = {
  "privacy-erase": () => enqueue("update", { name: "forgetMember", input: null }),
} satisfies Partial<ComponentHandlers>;
