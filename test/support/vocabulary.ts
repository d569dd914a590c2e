import fc from "fast-check";
import { compileVocabulary, Vocabulary } from "../../engine/vocabulary/vocabulary.js";

/** Three letters, so that words often share prefixes and lie near one another. */
export const smallWords = fc.string({ unit: fc.constantFrom("a", "b", "z"), minLength: 1, maxLength: 6 });

/** A vocabulary, beside the plain Map that it was compiled from. */
export const smallVocabularies = fc
  .array(fc.tuple(smallWords, fc.integer({ min: 1, max: 30 })), { maxLength: 80, size: "max" })
  .map((entries) => new Map(entries))
  .map((words) => ({ words, vocabulary: new Vocabulary(compileVocabulary(words)) }));
