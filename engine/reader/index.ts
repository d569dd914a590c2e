export { decodeText } from "./decode.js";
export { splitLines } from "./lines.js";
export { readWordList } from "./word-list.js";
