// Imported files.
declare namespace Api {
  interface Problem {
    location: string;
    message: string;
    severity: Severity;
    orderId?: string;
  }

  interface Preview {
    action?: string;
    customer: string;
    reference: string;
    currency: string;
    lines: LineRequest[];
    findings: Finding[];
  }

  interface Import<T> {
    format: string;
    created: number;
    orders: T[];
    problems: Problem[];
    notes: string[];
  }
}
