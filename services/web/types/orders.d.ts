// Orders, their quotes, and what the staff add to them.
declare namespace Api {
  type Party = Record<string, string>;

  interface OrderRequest {
    customer: string;
    reference: string;
    currency: string;
    lines: LineRequest[];
    language?: string;
    note?: string;
    deliveryDate?: string;
    contact?: Party;
    shipTo?: Party;
    billTo?: Party;
  }

  interface Quote {
    number: string;
    currency: string;
    validUntil: string;
    total: number;
    gross?: number;
    lines: Price[];
    notes: string[];
    customer?: { name?: string; contact?: Party };
  }

  interface Step {
    at: string;
    by: string;
    step: string;
    revision: number;
    status: string;
    reason?: string;
  }

  interface Discount {
    line: number;
    percent: number;
    reason: string;
  }

  interface Order extends OrderRequest {
    id: string;
    revision: number;
    status: string;
    channel: string;
    createdAt: string;
    catalogVersion?: string;
    traceId?: string;
    lines: Line[];
    findings: Finding[];
    history: Step[];
    quote?: Quote;
    discounts?: Discount[];
    approval?: { by: string; reason: string; prices: { line: number; unitPrice: number }[] };
    acceptance?: { total: number; optionalLines: number[] };
  }

  interface Change {
    line?: number;
    field: string;
    before?: string;
    after?: string;
  }

  interface Comment {
    at: string;
    by: string;
    revision: number;
    text: string;
  }

  interface Mended {
    id: string;
    revision: number;
    customer: string;
    reference: string;
    lines: number[];
    problem?: string;
  }

  interface Mending {
    items: Mended[];
    more: boolean;
  }

  interface Mail {
    id: string;
    orderId: string;
    to: string[];
    subject: string;
    createdAt: string;
    status: "pending" | "delivered" | "failed";
    attempts: number;
    lastError?: string;
  }
}

/** What the parts of an order's page work with. */
interface OrderDesk {
  /** As it was shown when the part was drawn. Every step names this revision. */
  order: Api.Order;
  me: Api.Identity;
  signal: AbortSignal;
  /** The order's address in the API. */
  path: string;
  /** The place at the top of the page for failures. */
  errors: HTMLElement;
  /** Takes a step, such as `/accept`, and shows the order as it then stands. */
  take(route: string, body: object, method?: string): Promise<void>;
  onMailed(): void;
}
