// Orders and their quotes.
declare namespace Api {
  interface Quote {
    number: string;
    currency: string;
    validUntil: string;
    total: number;
    gross?: number;
    lines: Price[];
    notes: string[];
  }

  interface Step {
    at: string;
    by: string;
    step: string;
    revision: number;
    status: string;
    reason?: string;
  }

  interface Order {
    id: string;
    revision: number;
    status: string;
    customer: string;
    reference: string;
    currency: string;
    channel: string;
    createdAt: string;
    catalogVersion?: string;
    traceId?: string;
    lines: Line[];
    findings: Finding[];
    history: Step[];
    quote?: Quote;
    language?: string;
    note?: string;
    deliveryDate?: string;
    contact?: Record<string, string>;
    shipTo?: Record<string, string>;
    billTo?: Record<string, string>;
    acceptance?: { total: number; optionalLines: number[] };
  }
}
