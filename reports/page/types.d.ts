// The report's JSON, as far as the page reads it. docs/reports.md describes it.

type Value = number | boolean | string | null | { ref: number };

interface HeapObject { class: string; fields: Record<string, Value> }

interface Outcome {
  status?: string;
  reason?: string;
  store?: Record<string, Value>;
  exc?: Value;
  heap?: HeapObject[];
  output?: string;
  exc_class?: string;
}

interface Column { heading: string; outcome: Outcome; partial?: boolean }

interface Step {
  number: number;
  rule: string;
  control: string;
  line: number;
  effects: string[];
  variables: string[];
  continuation: string[];
}

interface Verdict { at: string; build: string; command: string; rules: string; failure: string | null }

interface Entry {
  name: string;
  state: string;
  kind: "case" | "finding";
  rules: string;
  failure: string | null;
  previous_failure: string | null;
  history: Verdict[];
  id?: number;
  file?: string;
  why?: string;
  detail?: string;
  remark?: string;
  seen?: string;
  size?: string;
  source?: string;
  language?: "java";
  desugared?: string;
  line?: number;
  outcomes?: Record<string, Outcome>;
  outside_outcomes?: Record<string, Outcome>;
  expected?: Outcome;
  expected_static?: Outcome;
  stderr?: string;
  steps?: Step[];
  steps_end_at_fault?: boolean;
  rule_at_fault?: string;
  command?: string;
}

interface Run {
  label: string;
  latest: boolean;
  result: string;
  gaps: string[];
  variants: string;
  started: string;
  build: string;
  command: string;
  settings: Record<string, unknown>;
  programs: number;
  seconds: number;
  findings: number;
  mean_nodes: number;
  mean_steps: number;
  dispatch_sensitive: number;
  exhausted_size?: number;
  statuses: Record<string, number>;
  checks: Record<string, { passed: number; undecided: number; failed: number }>;
  outside: Record<string, { agreed: number; unsupported: number; failed: number; unsupported_reason?: string }>;
  near_misses: { tried: number; rejected: number; well_typed: number; relaxed: number; failed: number };
  contracts?: { exercised: number; without_subtyping: number; surprised: number };
  sizes: number[];
  fired: number[];
  discoveries: { signature: string; index: number; seconds: number }[];
}

interface Hunt {
  at: string;
  build: string;
  results: { variant: string; seed: string; found: boolean; programs: number; seconds: number; nodes: number | null }[];
}

interface Rule { name: string; family: string; levels: unknown[]; description: string }

interface SoundnessReport {
  generated: string;
  build: string;
  log: string;
  baseline: string | null;
  verdict: { status: string; headline: string };
  counts: Record<string, number>;
  cases: Entry[];
  not_run: string[];
  runs: Run[];
  hunt: Hunt | null;
  properties: Record<string, string>;
  rules: Rule[];
}

interface PageData { report: SoundnessReport; keywords: { cjml: string[]; java: string[] } }
