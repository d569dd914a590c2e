// How many different words were tried so many times or fewer, on log scales: Murphy's figure 4.
import type { CumulativePoint, Wishlist } from "../../engine/wishlist/index.js";
import { counted, numeral } from "../kit/wording.js";
import {
  drawPng,
  MARGIN,
  percent,
  SOFT_INK,
  WIDTH,
  write,
  writeHeading,
  type Chart,
  type Pen,
} from "./canvas.js";

const HEIGHT = 1040;
const PLOT = { left: 190, right: WIDTH - 70, top: 250, bottom: HEIGHT - 150 };

/** Told apart by dash as well as by colour. */
const SERIES = [
  { key: "all", label: "All", colour: "#39404e", dash: [] },
  { key: "unreal", label: "Not words", colour: "#d9611a", dash: [] },
  { key: "real", label: "Real words", colour: "#2f75bd", dash: [18, 12] },
] as const;

type Series = (typeof SERIES)[number];

/** A logarithmic axis: its labelled values, and where any value falls. */
interface Scale {
  ticks: number[];
  place: (value: number) => number;
}

export function wishlistChart(list: Wishlist): Chart {
  const { all, real, unreal } = list.distribution;
  const present = SERIES.filter(({ key }) => list.distribution[key].length > 0);
  // With only one kind of word, the total would hide it.
  const series = real.length > 0 && unreal.length > 0 ? present : present.filter(({ key }) => key !== "all");
  const across = logScale(all.at(0)?.times ?? 1, all.at(-1)?.times ?? 1, PLOT.left, PLOT.right);
  const fewest = Math.min(...series.map(({ key }) => list.distribution[key][0].words));
  const up = logScale(
    series.length > 0 ? fewest / 1.5 : 1,
    (all.at(-1)?.words ?? 1) * 1.05,
    PLOT.bottom,
    PLOT.top,
  );

  const content = drawPng(HEIGHT, (pen) => {
    writeHeading(pen, "How often words were tried", summary(list));
    drawAxes(pen, across, up);
    for (const line of series) drawSteps(pen, list.distribution[line.key], line, across, up);
    drawKey(pen, series);
  });
  return { name: "wishlist.png", content, description: describe(list) };
}

function logScale(least: number, most: number, from: number, to: number): Scale {
  const rounds = (factors: number[]): number[] =>
    Array.from({ length: 20 }, (_, power) => factors.map((factor) => factor * 10 ** power)).flat();
  const values = rounds(most / least > 100 ? [1] : [1, 2, 5]);
  const first = Math.max(
    0,
    values.findLastIndex((value) => value <= least),
  );
  const last = Math.max(
    first + 1,
    values.findIndex((value) => value >= most),
  );
  const span = Math.log(values[last] / values[first]);
  const every = Math.ceil((last - first) / 7);
  return {
    ticks: values.slice(first, last + 1).filter((_, index) => index % every === 0),
    place: (value) => from + ((to - from) * Math.max(0, Math.log(value / values[first]))) / span,
  };
}

const brief = (value: number): string => value.toLocaleString("en", { notation: "compact" });

function drawAxes(pen: Pen, across: Scale, up: Scale): void {
  pen.fillStyle = "#d5dae3";
  for (const tick of across.ticks) {
    pen.fillRect(across.place(tick) - 1, PLOT.top, 2, PLOT.bottom - PLOT.top);
    write(pen, brief(tick), across.place(tick), PLOT.bottom + 40, { size: 36 });
  }
  for (const tick of up.ticks) {
    pen.fillRect(PLOT.left, up.place(tick) - 1, PLOT.right - PLOT.left, 2);
    write(pen, brief(tick), PLOT.left - 20, up.place(tick), { size: 36, align: "right" });
  }
  const axis = { size: 36, colour: SOFT_INK };
  write(pen, "Tried this many times or fewer (log scale)", (PLOT.left + PLOT.right) / 2, HEIGHT - 48, axis);
  write(pen, "Different words (log scale)", 44, (PLOT.top + PLOT.bottom) / 2, { ...axis, upright: true });
}

function drawSteps(pen: Pen, points: CumulativePoint[], series: Series, across: Scale, up: Scale): void {
  let height = PLOT.bottom;
  pen.beginPath();
  for (const { times, words } of points) {
    if (height !== PLOT.bottom) pen.lineTo(across.place(times), height);
    else pen.moveTo(across.place(times), up.place(words));
    height = up.place(words) - 1;
    pen.lineTo(across.place(times), height);
  }
  pen.lineTo(PLOT.right, height);
  stroke(pen, series);
  pen.lineTo(PLOT.right, PLOT.bottom);
  pen.lineTo(across.place(points[0].times), PLOT.bottom);
  pen.fillStyle = `${series.colour}18`;
  pen.fill();

  pen.beginPath();
  pen.arc(across.place(points[0].times), up.place(points[0].words), 11, 0, 2 * Math.PI);
  pen.fillStyle = series.colour;
  pen.fill();
}

function drawKey(pen: Pen, series: Series[]): void {
  let left = MARGIN;
  for (const line of series) {
    pen.beginPath();
    pen.moveTo(left, 188);
    pen.lineTo(left + 78, 188);
    stroke(pen, line);
    left += 140 + write(pen, line.label, left + 92, 188, { size: 36, align: "left" });
  }
}

function stroke(pen: Pen, { colour, dash }: Series): void {
  pen.strokeStyle = colour;
  pen.lineWidth = 8;
  pen.lineJoin = "round";
  pen.setLineDash([...dash]);
  pen.stroke();
}

const summary = ({ attempts, unrealShare }: Wishlist): string =>
  attempts.all > 0
    ? `${counted(attempts.all, "attempt")}, ${percent(unrealShare)} of them not real words`
    : "Nothing has been tried yet";

function describe(list: Wishlist): string {
  const { unreal } = list.distribution;
  const opening = `Log-log plot of how many different words were tried a given number of times or fewer. ${summary(list)}.`;
  if (unreal.length === 0) return opening;
  const once = unreal[0].times === 1 ? unreal[0].words : 0;
  const most = counted(unreal[unreal.length - 1].times, "attempt");
  return `${opening} Different non-words: ${numeral(list.spellings.unreal)}. Tried only once: ${numeral(once)}. The most tried had ${most}.`;
}
