import { localZone, nextMonday } from "../core/dates.js";

const SHIFTS = [
  { id: "E", name: "Early", start: "06:00", end: "14:00" },
  { id: "L", name: "Late", start: "14:00", end: "22:00" },
  { id: "N", name: "Night", start: "22:00", end: "06:00" },
];
const WORK = SHIFTS.map((shift) => shift.id);
const COMMON = {
  shifts: SHIFTS,
  demand: WORK.map((shift) => ({ shift, count: 1 })),
  rules: [
    { type: "rest", minHours: 11 },
    { type: "stretch", of: WORK, min: 2, max: 5 },
  ],
};

export function blankRotation() {
  return { name: "New rotation", problem: { type: "rotating", teams: 5, ...COMMON } };
}

/** Has no shifts or staff yet, for a file to fill. @param {string} name */
export function emptyDatedRoster(name) {
  return {
    name,
    problem: { type: "dated", start: nextMonday(), days: 28, timeZone: localZone(), shifts: [], employees: [] },
  };
}

export function blankDatedRoster() {
  const request = emptyDatedRoster("New roster");
  const employees = [1, 2, 3, 4, 5, 6].map((number) => ({ id: `P${number}` }));
  return { ...request, problem: { ...request.problem, ...COMMON, employees } };
}
