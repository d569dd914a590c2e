export { containsOffensive } from "./text.js";
export { isOffensive, resemblesOffensive } from "./word.js";
