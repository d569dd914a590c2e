export { decodeText } from "./decode.js";
export { splitLines } from "./lines.js";
