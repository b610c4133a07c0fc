// The parts of the API's JSON that the pages read. /openapi/v1.json has all of it.
declare namespace Api {
  type Verdict = "pass" | "fail" | "review" | "skipped";
  type Severity = "error" | "review" | "warning";
  type Options = Record<string, string | number | boolean>;

  interface Identity { name: string; roles: string[]; customer?: string; isLocal: boolean; demo: boolean }
  interface Page<T> { items: T[]; next: string | null }

  interface Phase { seconds: number; speedRpm: number; torqueNm: number }
  interface Application { phases?: Phase[]; [field: string]: unknown }
  interface Finding { rule: string; severity: Severity; message: string; segment?: string; allowed?: string[]; source?: string; line?: number }
  interface Check { rule: string; verdict: Verdict; actual: number; limit: number; upperLimit?: number; unit: string; utilization: number; source: string }
  interface Candidate { typeCode: string; series: string; maker?: string; ratio?: number; massKg?: number; utilization: number; unitPrice?: number; options?: Options; notKept?: { name: string; value: string }[] }
  interface Decoded { name: string; label: string; value: string; meaning?: string }
  interface Product { maker: string; name: string; ratio?: number; massKg?: number; segments: Decoded[]; options: Decoded[] }
  interface LineRequest {
    typeCode: string; quantity: number; options?: Options; application?: Application;
    id?: string; article?: string; note?: string; deliveryDate?: string; expectedUnitPrice?: number; optional?: boolean;
  }
  interface Sizing {
    verdict: Verdict; findings: Finding[]; checks: Check[]; alternatives: Candidate[]; defaults: { field: string; value: string }[];
    phases?: Phase[]; bearingLifeHours?: number;
  }
  interface Line extends LineRequest {
    canonicalCode?: string; series?: string; product?: Product; sizing?: Sizing;
    validation?: { verdict: Verdict; findings: Finding[]; suggestions: string[] };
  }

  interface Price { listPrice: number; unitPrice: number; quantity: number; total: number; adjustments: { description: string; amount: number }[] }
  interface Quote { number: string; currency: string; validUntil: string; total: number; gross?: number; lines: Price[]; notes: string[] }
  interface Step { at: string; by: string; step: string; revision: number; status: string; reason?: string }
  interface Order {
    id: string; revision: number; status: string; customer: string; reference: string; currency: string; channel: string; createdAt: string;
    catalogVersion?: string; traceId?: string; lines: Line[]; findings: Finding[]; history: Step[]; quote?: Quote;
    language?: string; note?: string; deliveryDate?: string; contact?: Record<string, string>; shipTo?: Record<string, string>;
    billTo?: Record<string, string>; acceptance?: { total: number; optionalLines: number[] };
  }
  interface Cart { verdict: Verdict; lines: Line[]; quote: { currency?: string; lines: (Price | null)[]; findings: Finding[]; notes: string[] } }

  interface Value { value: string; meaning?: string }
  interface Field {
    name: string; label: string; kind: "series" | "segment" | "option"; takes: "list" | "number" | "text"; required: boolean; chosen?: string; values: Value[];
    ranges: { min: number; max: number; step: number; unit?: string }[];
    closed: (Value & { reason: string; closedBy: { name: string; value: string }[] })[];
  }
  interface Configuration { series?: string; typeCode?: string; options?: Options; fields: Field[]; findings: Finding[] }
  interface Selection { total: number; currency?: string; candidates: Candidate[]; notes: string[]; closest: { typeCode: string; message: string }[] }

  interface Counted { key: string; count: number }
  interface Failures { total: number; partial: boolean; byRule: Counted[]; bySeries: Counted[]; byCustomer: Counted[]; byChannel: Counted[]; byCode: Counted[] }
  interface Overview {
    from: string; to: string; statuses: Record<string, number>; failureRate?: number; medianSecondsToQuote?: number; p95SecondsToQuote?: number;
    stepMinutes: number; steps: { start: string; statuses: Record<string, number> }[]; queues: Record<string, number>; overdueBefore: string;
  }
  interface Health { service: string; down: string[] }

  interface Problem { location: string; message: string; severity: Severity; orderId?: string }
  interface Preview { customer: string; reference: string; currency: string; lines: LineRequest[]; findings: Finding[] }
  interface Import<T> { format: string; created: number; orders: T[]; problems: Problem[]; notes: string[] }
}

/** What a page gets from the shell. `signal` is aborted when the user leaves the page. */
interface PageContext { root: HTMLElement; query: URLSearchParams; signal: AbortSignal; me: Api.Identity }
