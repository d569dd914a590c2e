import type { CircleOptions, SquareOptions } from "../engine/puzzles/options.js";
import { bestCirclesReply, circleReply, squaresReply } from "../messages/replies/puzzles.js";
import type { Answerer } from "./runtime/job.js";

export const circle: Answerer<CircleOptions> = async (options, _caller, { compute }) => {
  const circles = await compute("circles", options);
  return options.length === undefined ? circleReply(circles[0]) : bestCirclesReply(circles, options.length);
};

export const square: Answerer<SquareOptions> = async (options, _caller, { compute }) =>
  squaresReply(await compute("squares", options), options.word);
