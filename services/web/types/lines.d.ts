// A line, its results and its price.
declare namespace Api {
  type Verdict = "pass" | "fail" | "review" | "skipped";

  type Severity = "error" | "review" | "warning";

  type Options = Record<string, string | number | boolean>;

  interface Phase {
    seconds: number;
    speedRpm: number;
    torqueNm: number;
  }

  interface Application {
    phases?: Phase[];
    [field: string]: unknown;
  }

  interface Finding {
    rule: string;
    severity: Severity;
    message: string;
    segment?: string;
    allowed?: string[];
    source?: string;
    line?: number;
  }

  interface Check {
    rule: string;
    verdict: Verdict;
    actual: number;
    limit: number;
    upperLimit?: number;
    unit: string;
    utilization: number;
    source: string;
  }

  interface Candidate {
    typeCode: string;
    series: string;
    maker?: string;
    ratio?: number;
    massKg?: number;
    utilization: number;
    unitPrice?: number;
    options?: Options;
    notKept?: { name: string; value: string }[];
  }

  interface Decoded {
    name: string;
    label: string;
    value: string;
    meaning?: string;
  }

  interface Product {
    maker: string;
    name: string;
    ratio?: number;
    massKg?: number;
    segments: Decoded[];
    options: Decoded[];
  }

  interface LineRequest {
    typeCode: string;
    quantity: number;
    options?: Options;
    application?: Application;
    id?: string;
    article?: string;
    gtin?: string;
    drives?: string;
    note?: string;
    deliveryDate?: string;
    expectedUnitPrice?: number;
    optional?: boolean;
  }

  interface Sizing {
    verdict: Verdict;
    findings: Finding[];
    checks: Check[];
    alternatives: Candidate[];
    defaults: { field: string; value: string }[];
    phases?: Phase[];
    bearingLifeHours?: number;
  }

  interface Line extends LineRequest {
    canonicalCode?: string;
    series?: string;
    product?: Product;
    sizing?: Sizing;
    validation?: { verdict: Verdict; findings: Finding[]; suggestions: string[] };
  }

  interface Price {
    listPrice: number;
    unitPrice: number;
    quantity: number;
    total: number;
    adjustments: { kind: string; description: string; amount: number }[];
  }

  interface Cart {
    verdict: Verdict;
    lines: Line[];
    quote: { currency?: string; lines: (Price | null)[]; findings: Finding[]; notes: string[] };
  }
}
