// The public library. Whatever is exported here must keep working in every later release.
export { InputError } from "./errors.js";
export { split, type SplitOptions, type SplitResult, type SplitSource } from "./split/index.js";
export { checkWord, isWord, type WordCheck, type WordListName } from "./lexicon/index.js";
export { coin, type Coinage, type CoinedWord } from "./coin/index.js";
export { likeliestWords } from "./coin/likeliest.js";
export type { CoinOptions, LikeliestOptions } from "./coin/options.js";
export { plausibility, type Plausibility } from "./plausibility/index.js";
export { explainWord, type WordReport } from "./explain/index.js";
export type { Meaning, PartOfSpeech } from "./meanings/index.js";
export { affixes, type ModularAffix } from "./backform/affixes.js";
export { backform, type Backformation, type Backformations } from "./backform/index.js";
export type { AffixOptions, BackformOptions } from "./backform/options.js";
export { circlePuzzle, type Circle } from "./puzzles/circle.js";
export { squarePuzzle, type Square, type Squares } from "./puzzles/square.js";
export type { CircleOptions, SquareOptions } from "./puzzles/options.js";
export { packSource, readSource, sourceFromCounts, unpackSource } from "./sources/index.js";
export type { OwnSource, ReadOptions, SourceKind, SourceName } from "./sources/index.js";
export { wishlist, type Wish, type Wishlist, type WishlistOptions } from "./wishlist/index.js";
