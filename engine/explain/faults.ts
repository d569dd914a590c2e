// Which letters make a string implausible: characters that English lacks, repeats, clusters that it doesn't
// allow, and failing those, the least expected turn in the spelling.
import { clustersOf } from "../plausibility/clusters.js";
import { englishModel, PASS_MARK } from "../plausibility/index.js";
import { letterCosts } from "../plausibility/letter-model.js";
import { piecesOf, type Piece, type Span } from "../plausibility/pieces.js";
import { repeatsIn } from "../plausibility/repeats.js";
import { score } from "../plausibility/score.js";

/** A cluster this odd is in no more than a handful of everyday words. */
const FAULTY_ODDNESS = 5;
/** A letter this costly, in bits, comes once in a thousand times. */
const FAULTY_COST = 10;

/** In order, and neither touching nor overlapping. */
export function faultsIn(word: string): Span[] {
  const { pieces, strays } = piecesOf(word);
  const faulty = pieces.filter(({ letters }) => score(englishModel(), letters) < PASS_MARK);
  const spans =
    pieces.length + strays.length > 0
      ? [...strays, ...faulty.flatMap(faultsInPiece)]
      : [{ start: 0, end: word.length }];
  const merged: Span[] = [];
  for (const { start, end } of spans.sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else if (start < end) merged.push({ start, end });
  }
  return merged;
}

function faultsInPiece(piece: Piece): Span[] {
  const { letters } = piece;
  // Respelling has moved the letters, as "ß" to "ss" does, so only the whole can be pointed at.
  if (letters.length !== piece.end - piece.start) return [piece];
  const clusters = clustersOf(englishModel().clusters, letters).filter(
    ({ oddness }) => oddness >= FAULTY_ODDNESS,
  );
  const flaws = [...repeatsIn(letters), ...clusters];
  const spans = flaws.length > 0 ? flaws : surprises(letters);
  return spans.map(({ start, end }) => ({ start: piece.start + start, end: piece.start + end }));
}

/** Each costly letter, or else the costliest, with the two before it, after which it was not expected. */
function surprises(letters: string): Span[] {
  const costs = letterCosts(englishModel().broad, letters);
  const bar = Math.min(
    FAULTY_COST,
    costs.reduce((most, cost) => Math.max(most, cost)),
  );
  return costs.flatMap((cost, index) => {
    const end = Math.min(Math.max(index + 1, 3), letters.length);
    return cost >= bar ? [{ start: Math.max(end - 3, 0), end }] : [];
  });
}
