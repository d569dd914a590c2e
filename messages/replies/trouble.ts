import { md } from "../kit/markdown.js";
import type { Message } from "../kit/message.js";
import { countdown } from "../kit/wording.js";

export const FAILED: Message = {
  text: md`Sorry, that went wrong at my end. Please try again.`,
};

export const UNAVAILABLE: Message = {
  text: md`I can't take that on just now. Please try again shortly.`,
};

export const OUTDATED: Message = {
  text: md`I don't know that one. It may be from another version of me: \`/help\` lists what I can do.`,
};

export const slowDown = (until: number): Message => ({
  text: md`That's a lot at once! You can go again ${countdown(until)}.`,
});
