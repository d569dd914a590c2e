// Reads the words and bigrams of a trigram model in CMU Sphinx's binary trie format.
//
// Layout: a signature; the order; a 32-bit count for each order; 4 unused bytes; three tables of 65,536 floats,
// the first being the bigrams' probabilities; unigrams as (probability, back-off, first bigram); bit-packed
// bigrams as (previous word, back-off, probability, first trigram), grouped by their second word; bit-packed
// trigrams as (word, probability); a length; and the words, each ended by a zero. Logarithms are to base 1.0001.

export interface LanguageModel {
  words: string[];
  probabilities: number[];
  /** `probability` is that of `word`, given `previous`. */
  bigrams(): Iterable<{ previous: number; word: number; probability: number }>;
}

const SIGNATURE = "Trie Language Model\x03";
const INDEX_BITS = 16;
const UNIGRAM_BYTES = 12;

const bitsFor = (count: number): number => 32 - Math.clz32(count);
const packedBytes = (count: number, bits: number): number => Math.ceil(((count + 1) * bits) / 8) + 8;

export function readLanguageModel(file: Buffer): LanguageModel {
  if (file.toString("latin1", 0, SIGNATURE.length) !== SIGNATURE)
    throw new Error("This is no Sphinx trigram trie.");
  const [wordCount, bigramCount, trigramCount] = [0, 4, 8].map((at) =>
    file.readUInt32LE(SIGNATURE.length + at),
  );
  const wordBits = bitsFor(wordCount);
  const bigramBits = wordBits + 2 * INDEX_BITS + bitsFor(trigramCount);

  const floatsAt = SIGNATURE.length + 16;
  const unigramsAt = floatsAt + 3 * 4 * 2 ** INDEX_BITS;
  const bigramsAt = unigramsAt + (wordCount + 1) * UNIGRAM_BYTES;
  const wordsAt =
    bigramsAt + packedBytes(bigramCount, bigramBits) + packedBytes(trigramCount, wordBits + INDEX_BITS) + 4;

  const probabilityAt = (offset: number): number => 1.0001 ** file.readFloatLE(offset);
  const firstBigram = (word: number): number => file.readUInt32LE(unigramsAt + word * UNIGRAM_BYTES + 8);
  const field = (bit: number, width: number): number =>
    (file.readUInt32LE(bigramsAt + (bit >>> 3)) >>> (bit & 7)) & (2 ** width - 1);

  const words = file.toString("utf8", wordsAt).split("\0", wordCount);
  return {
    words,
    probabilities: words.map((_, word) => probabilityAt(unigramsAt + word * UNIGRAM_BYTES)),
    *bigrams() {
      for (let word = 0; word < wordCount; word++) {
        for (let bigram = firstBigram(word); bigram < firstBigram(word + 1); bigram++) {
          const index = field(bigram * bigramBits + wordBits + INDEX_BITS, INDEX_BITS);
          yield {
            previous: field(bigram * bigramBits, wordBits),
            word,
            probability: probabilityAt(floatsAt + 4 * index),
          };
        }
      }
    },
  };
}
