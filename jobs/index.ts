// Every job, by the name that it has in the queue. Queued jobs outlive an upgrade, so names never change.
import { createRequire } from "node:module";
import { apologise } from "./apologise.js";
import { affixes, backform } from "./backform.js";
import { chartLetters, chartWishlist } from "./charts.js";
import { coin } from "./coin.js";
import { exportDictionary, showDefinition, showPage, showRandom } from "./dictionary/read.js";
import { report, settleReport, showReports } from "./dictionary/reports.js";
import { askRating, voteDefinition, voteRating } from "./dictionary/vote.js";
import { define, erase, reword } from "./dictionary/write.js";
import { drawBoard } from "./gamenight/draw-board.js";
import { playGame, writeEntry } from "./gamenight/play.js";
import { leaderboard, stats } from "./gamenight/standings.js";
import { startGame } from "./gamenight/start.js";
import { timeOutGame } from "./gamenight/time-out.js";
import { isword } from "./isword.js";
import { exportMember, forgetMember } from "./privacy.js";
import { circle, square } from "./puzzles.js";
import type { Chore, RequestFor } from "./runtime/job.js";
import { keepSchedule, scheduleGame, unscheduleGame } from "./schedules.js";
import { setDailyWord, setSettings, showSettings } from "./settings.js";
import { addSource, listSources, removeSource } from "./sources/manage.js";
import { split } from "./split.js";
import { refreshTally } from "./tallies.js";
import { TASKS } from "./tasks.js";
import { fetchUpload } from "./upload.js";
import { answerSurvey, openSurvey, showWishlist } from "./wishlist.js";
import { wordgen } from "./wordgen.js";

const answerers = {
  ...{ coin, isword, split, affixes, backform, circle, square, wordgen, chartLetters, chartWishlist },
  ...{ addSource, listSources, removeSource, showWishlist, openSurvey, answerSurvey },
  ...{ startGame, playGame, writeEntry, leaderboard, stats, scheduleGame, unscheduleGame },
  ...{ define, reword, erase, voteDefinition, askRating, voteRating },
  ...{ showPage, showDefinition, showRandom, exportDictionary, report, showReports, settleReport },
  ...{ showSettings, setSettings, setDailyWord, exportMember, forgetMember },
};

/** `coinword doctor` queues this, to see whether any worker takes it. */
const doNothing: Chore<null> = () => Promise.resolve();

const chores = { doNothing, apologise, drawBoard, timeOutGame, refreshTally, keepSchedule, fetchUpload };

/** A thread runs only built code, even when this file is run from source. */
const thread = { entry: createRequire(import.meta.url).resolve("#thread"), seconds: 60, megabytes: 768 };

export const JOBS = { answerers, chores, tasks: TASKS, thread };

export type AnswerRequest = RequestFor<typeof answerers>;
export type ChoreRequest = RequestFor<typeof chores>;
