import { expect, test } from "vitest";
import { nextOccurrence } from "../../game/schedule.js";

const FRIDAYS = { zone: "Europe/London", weekday: 5, hour: 20, minute: 0 };

test.for([
  ["later the same day", FRIDAYS, "2027-03-26T19:59Z", "2027-03-26T20:00Z"],
  [
    "a week on, by the wall clock, when summer time begins",
    FRIDAYS,
    "2027-03-26T20:00Z",
    "2027-04-02T19:00Z",
  ],
  [
    "on the zone's own day",
    { ...FRIDAYS, zone: "Pacific/Auckland", hour: 8 },
    "2027-06-01T00:00Z",
    "2027-06-03T20:00Z",
  ],
  [
    "an hour late when skipped",
    { zone: "America/New_York", hour: 2, minute: 30 },
    "2027-03-14T05:00Z",
    "2027-03-14T07:30Z",
  ],
  [
    "once when repeated",
    { zone: "America/New_York", hour: 1, minute: 30 },
    "2027-11-07T05:30Z",
    "2027-11-08T06:30Z",
  ],
])("the next occurrence is %s", ([, recurrence, now, next]) => {
  expect(new Date(nextOccurrence(recurrence, Date.parse(now)))).toEqual(new Date(next));
});
