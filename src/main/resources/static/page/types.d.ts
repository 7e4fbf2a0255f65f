// The parts of the HTTP API that the page reads. The OpenAPI document describes each field.

type OneOrMore<T> = T | T[];
type Child = Node | string | number | false | null | undefined | Child[];
type Choice = { value: string; label: string };

type Fault = { pointer: string; detail: string; parameter?: string; sheet?: string; cell?: string };
type Row = { id: string; days: string[]; posts?: (string | null)[]; duties?: (Timetable | null)[] };
type Timetable = { start: string; parts: { activity?: string; break?: boolean; minutes: number }[] };
type Curve = {
  activity: string | null;
  skill: string | null;
  date: string;
  fromTime: string;
  everyMinutes: number;
  min: number[];
  max: (number | null)[];
  present: number[];
};
type Cell = { row: number; day: number };
type Period = { start: string; days: number };
type Shift = {
  id: string;
  name?: string;
  start?: string;
  end?: string;
  breakMinutes?: number;
  minutes?: number;
  onCall?: boolean;
  starts?: { earliest: string; latest?: string }[];
  maxMinutes?: number;
  minMinutes?: number;
  breaks?: { paid?: boolean; ifOverMinutes?: number }[];
};
type Days = { dates?: OneOrMore<string>; from?: string; to?: string; weekdays?: OneOrMore<string> };
type Times = { fromTime?: string; toTime?: string };
type Pin = { shift: string; duty?: Timetable };
type Fixed = Days & Pin & { employee: string };
type Employee = { id: string; name?: string; skills?: OneOrMore<string>; leave?: Leave[] };
type Leave = Days & { kind?: string };
type Wish = Days & Times & { employee: string; want?: OneOrMore<string>; avoid?: OneOrMore<string> };
type Demand = {
  shift: OneOrMore<string>;
  skill?: string;
  post?: string;
  dates?: OneOrMore<string>;
  count?: OneOrMore<number>;
  min?: OneOrMore<number>;
  max?: OneOrMore<number>;
};
type Cover = Days & Times & { activity?: string; skill?: string };

type Problem = { shifts: Shift[]; off?: string; demand?: Demand[] } & (
  | { type: "rotating"; period?: number }
  | {
      type: "dated";
      start: string;
      days: number;
      employees: Employee[];
      fixed?: Fixed[];
      requests?: Wish[];
      combinations?: string[][];
      slotMinutes?: number;
      opening?: (Days & Required<Times>)[];
      cover?: Cover[];
      activities?: { id: string; name?: string; skill?: string }[];
      weekStartsOn?: string;
      weekend?: OneOrMore<string>;
      repair?: { rows: Row[]; from?: string };
    }
);
type DatedProblem = Extract<Problem, { type: "dated" }>;
type JobRequest = { name?: string; problem: Problem; solver?: Record<string, unknown> };

type Progress = { elapsedMillis: number; violation: number | null; penalty: number | null };
type Outcome = "FEASIBLE" | "OPTIMAL" | "INFEASIBLE" | "UNKNOWN";
type Job = {
  id: string;
  name: string | null;
  status: "QUEUED" | "RUNNING" | "FINISHED" | "STOPPED" | "FAILED";
  outcome: Outcome | null;
  stopReason: string | null;
  error: string | null;
  createdAt: string;
  progress: Progress;
};
type JobPage = { jobs: Job[]; next: string | null };

type Violation = { pointer: string; detail: string; hard: boolean; penalty: number; cells: Cell[] };
type Totals = {
  hours: number | null;
  nights: number | null;
  workedWeekends: number | null;
  targetHours?: number;
  hoursBalance?: number;
  cost?: number;
};
type Metrics = {
  teams: number;
  hoursPerWeek: number | null;
  freeWeekends: number | null;
  longestRun: number | null;
  shortestRestHours: number | null;
  cost?: number;
  rows: Totals[];
};
type CoverLine = { label: string; days: number[]; staffed: number[]; min: number[]; max: (number | null)[] };
type Gap = {
  date: string;
  /** A gap in the cover by time of day has times instead. */
  shift?: OneOrMore<string>;
  fromTime?: string;
  toTime?: string;
  activity?: string;
  skill: string | null;
  post?: string;
  missing: number;
  pointer: string;
};
type Verdict = {
  violations: Violation[];
  violationsOmitted?: number;
  hardUnits: number;
  penalty: number;
  metrics: Metrics;
  /** Only a dated roster has these three. */
  gaps?: Gap[];
  unfilledShifts?: number;
  headline?: string;
  /** A check has it, and a job's result does not. */
  cover?: CoverLine[];
  curves?: Curve[];
  /** An alternative has none of its own. */
  warnings?: Fault[];
};
type JudgedRoster = Verdict & { rows: Row[] };
type Suggestion = Fault & { value: unknown };
type Result = JudgedRoster & {
  outcome: Outcome;
  conflict: Fault[];
  suggestions: Suggestion[];
  summary?: string;
  alternatives: JudgedRoster[];
};

/** What candidates are asked for: a shift, with its duty if it has no times of its own, or a span of time. */
type Vacancy = Times & {
  date: string;
  shift?: string;
  duty?: Timetable;
  activity?: string;
  skill?: string;
  post?: string;
};
type Taker = {
  id: string;
  holds: string;
  /** With demand by time of day, the cell that would change and what it would hold. */
  date?: string;
  shift?: string;
  duty?: Timetable;
  combination?: string;
  post?: string;
  penaltyChange: number;
  leavesGaps: Gap[];
};
type Change = {
  employee: string;
  date: string;
  was: string;
  now: string;
  post?: string;
  wasDuty?: Timetable;
  nowDuty?: Timetable;
};
type Limit = Fault & { over: number; unit: "minutes" | "days" };
type Candidates = {
  candidates: Taker[];
  excluded: { id: string; reasons: Fault[] }[];
  chains: { changes: Change[]; penaltyChange: number }[];
  chainsAreExhaustive: boolean;
  overtime: (Taker & { limits: Limit[] })[];
};

type Schedule = {
  annotations?: object;
  id: string;
  name: string | null;
  problem: DatedProblem;
  latest: number | null;
  published: number | null;
  publishedDays: Period[];
  unpublished: Period[];
  saved: Period[];
  periods: Period[];
  updatedAt: string;
};
type SavedRoster = JudgedRoster & { saved: Period[]; former: { id: string; name: string | null }[] };
type ScheduleJob = Period & {
  id: string;
  from: string | null;
  basedOn: number | null;
  savedAs: number | null;
  pointers: Record<string, string>;
};
type Version = Period & {
  number: number;
  createdAt: string;
  note: string | null;
  valid: boolean;
  changed: number;
  publishedAt: string | null;
};
type Comparison = { changes: Change[]; changesOmitted?: number; added?: Period[] };
/** What a 409 adds to its problem details. */
type Refusal = { violations?: Violation[]; conflicts?: Change[]; preview?: SheetPreview };

type Rollout = { start: string; weeks: number; timeZone: string; names: string[] };
type RolloutAnswer = { rows: Row[]; request: JobRequest | null; notes: Fault[] };
type ImportKind = "staff" | "demand" | "roster";
type SheetCode = { code: string; count: number; meaning?: string; legend?: string };
type SheetPreview = {
  sheets: string[];
  sheet: string;
  cells: string[][];
  marks: { range: string; as: string }[];
  codes: SheetCode[];
};
type Imported = {
  leave?: { employee: string; dates: string[] }[];
  problem?: {
    shifts: Shift[];
    demand: Demand[];
    employees: (Employee & { share?: number })[];
    rules: { type: string; max?: number }[];
  };
  questions?: Fault[];
  preview?: SheetPreview;
  rows?: Row[];
  names?: Record<string, string>;
  demand?: Demand[];
  cover?: Cover[];
  employees?: Employee[];
  contracts?: { id: string }[];
  requests?: (Days & { employee: string; want?: OneOrMore<string>; avoid?: OneOrMore<string> })[];
  start?: string;
  days?: number;
  period?: number;
  notes?: string[];
};

type CounterTest = { counter: string } & Partial<Record<"min" | "max" | "equals" | "notEquals", number | string>>;
type Transition = {
  from: string;
  to: string;
  on: OneOrMore<string>;
  if?: CounterTest[];
  set?: Record<string, number | string>;
  add?: Record<string, number | string>;
};
type Machine = { start: string; accepting: OneOrMore<string>; transitions: Transition[]; acceptIf?: CounterTest[] };
type StoredAutomaton = {
  name: string;
  definition: Partial<Machine> & { alphabet: string[]; description?: string; regex?: string };
  analysis: { states: { minimal: number }; shortestWord: string[] | null; minimal: Machine | null };
};
type AutomatonPage = { automata: { name: string; description: string | null }[]; next: string | null };
type WordCheck = {
  accepted: boolean;
  segments: { from: number; length: number }[];
  violated: number[];
  distance: number | null;
  nearest: string[] | null;
};

// The page's own.

/** A request on its way to being a job. It may be any JSON, since the JSON view edits it freely. */
type DraftContent = { request: unknown; rows?: Row[]; rowsStart?: string; edits?: Edits; notes?: string[] };
type EditedCell = { employee: string; day: number };
type Duty = { shift: string; post?: string; timetable?: Timetable };
/** What was done to a roster by hand. In a rotation, `employee` is the id of the row. */
type Edits = { changes: (EditedCell & Duty)[]; toggledPins: EditedCell[] };
type Scroll = { left: number; top: number };
type Route = { path: string[]; query: URLSearchParams; signal: AbortSignal };
type View = { title: string; content: Child; shown?: () => void };
