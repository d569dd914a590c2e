// Murphy's method, written plainly: a Map of histories, and his lazy merge of streams above a lower bound.
import type { ProbableWord } from "../engine/markov/most-probable.js";

/** History, then next symbol, then its probability. "<" starts a word and ">" ends it. */
export type PlainChain = Map<string, Map<string, number>>;

export function trainPlainly(words: Iterable<string>, n: number): PlainChain {
  const chain: PlainChain = new Map();
  for (const word of words) {
    const padded = `${"<".repeat(n)}${word}>`;
    for (let index = n; index < padded.length; index++) {
      const history = padded.slice(index - n, index);
      let row = chain.get(history);
      if (!row) chain.set(history, (row = new Map<string, number>()));
      row.set(padded[index], (row.get(padded[index]) ?? 0) + 1);
    }
  }
  for (const row of chain.values()) {
    const total = [...row.values()].reduce((sum, count) => sum + count);
    for (const [symbol, count] of row) row.set(symbol, count / total);
  }
  return chain;
}

type Stream = { head: ProbableWord; rest: () => Stream } | undefined;

export function* plainPaths(chain: PlainChain, n: number, lowerBound: number): Generator<ProbableWord> {
  for (let stream = pathsFrom(chain, "<".repeat(n), lowerBound); stream; stream = stream.rest()) {
    yield stream.head;
  }
}

function pathsFrom(chain: PlainChain, history: string, lowerBound: number): Stream {
  const streams: Stream[] = [];
  for (const [symbol, probability] of chain.get(history) ?? []) {
    if (probability < lowerBound) continue;
    if (symbol === ">") {
      streams.push({ head: { word: "", probability }, rest: () => undefined });
    } else {
      const tails = pathsFrom(chain, history.slice(1) + symbol, lowerBound / probability);
      streams.push(prefixed(symbol, probability, tails));
    }
  }
  return merged(streams.filter((stream) => stream !== undefined));
}

function prefixed(symbol: string, probability: number, tails: Stream): Stream {
  if (!tails) return undefined;
  const head = { word: symbol + tails.head.word, probability: probability * tails.head.probability };
  return { head, rest: () => prefixed(symbol, probability, tails.rest()) };
}

function merged(streams: NonNullable<Stream>[]): Stream {
  if (streams.length <= 1) return streams[0];
  const best = streams.reduce((a, b) => (b.head.probability > a.head.probability ? b : a));
  const rest = (): Stream =>
    merged(streams.map((stream) => (stream === best ? best.rest() : stream)).filter((next) => !!next));
  return { head: best.head, rest };
}
