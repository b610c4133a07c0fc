// Counts and health.
declare namespace Api {
  interface Counted {
    key: string;
    count: number;
  }

  interface Failures {
    total: number;
    partial: boolean;
    byRule: Counted[];
    bySeries: Counted[];
    byCustomer: Counted[];
    byChannel: Counted[];
    byCode: Counted[];
  }

  interface Overview {
    from: string;
    to: string;
    statuses: Record<string, number>;
    failureRate?: number;
    medianSecondsToQuote?: number;
    p95SecondsToQuote?: number;
    stepMinutes: number;
    steps: { start: string; statuses: Record<string, number> }[];
    queues: Record<string, number>;
    overdueBefore: string;
  }

  interface Health {
    service: string;
    down: string[];
  }
}
