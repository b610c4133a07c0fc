// Configuring and selecting a product.
declare namespace Api {
  interface Value {
    value: string;
    meaning?: string;
  }

  interface Field {
    name: string;
    label: string;
    kind: "series" | "segment" | "option";
    takes: "list" | "number" | "text";
    required: boolean;
    chosen?: string;
    values: Value[];
    ranges: { min: number; max: number; step: number; unit?: string }[];
    closed: (Value & { reason: string; closedBy: { name: string; value: string }[] })[];
  }

  interface Configuration {
    series?: string;
    typeCode?: string;
    options?: Options;
    fields: Field[];
    findings: Finding[];
  }

  interface Selection {
    total: number;
    currency?: string;
    candidates: Candidate[];
    notes: string[];
    closest: { typeCode: string; message: string }[];
  }
}
