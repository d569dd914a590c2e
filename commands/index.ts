import { affixes, backform } from "./backform.js";
import { chart } from "./chart.js";
import { coin, coinHandlers } from "./coin.js";
import { define, definitionHandlers } from "./define.js";
import { dictionary, dictionaryHandlers } from "./dictionary.js";
import { gameHandlers } from "./game-board.js";
import { gamenight } from "./gamenight.js";
import { help } from "./help.js";
import { isword, iswordMenu } from "./isword.js";
import type { Command } from "./kit/command.js";
import type { ComponentHandlers } from "./kit/request.js";
import { privacy, privacyHandlers } from "./privacy.js";
import { puzzle } from "./puzzle.js";
import { rate, rateHandlers } from "./rate.js";
import { settings } from "./settings.js";
import { source } from "./source.js";
import { split, splitMenu } from "./split.js";
import { surveyHandlers, wishlist } from "./wishlist.js";
import { wordgen } from "./wordgen.js";

export const COMMANDS: Command[] = [
  ...[coin, isword, split, help, iswordMenu, splitMenu],
  ...[gamenight, define, rate, dictionary, settings, privacy],
  ...[affixes, backform, puzzle, source, wishlist, chart, wordgen],
];

export const COMPONENT_HANDLERS: ComponentHandlers = {
  ...coinHandlers,
  ...gameHandlers,
  ...definitionHandlers,
  ...dictionaryHandlers,
  ...rateHandlers,
  ...surveyHandlers,
  ...privacyHandlers,
};
