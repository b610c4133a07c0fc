// What the orders of a period are worth.
declare namespace Api {
  interface Values {
    from: string;
    to: string;
    counting: boolean;
    step: "day" | "week" | "month";
    currencies: CurrencyValues[];
  }

  interface Worth {
    orders: number;
    value: number;
  }

  type Fate = "quoted" | "open" | "accepted" | "lost" | "declined" | "expired" | "cancelled" | "mended" | "demo";

  interface CurrencyValues extends Record<Fate, Worth> {
    currency: string;
    winRate?: number;
    failed: { orders: number; lines: number; meanLineValue?: number; estimatedValue?: number; estimatedCost?: number };
    steps: ValueStep[];
  }

  interface ValueStep {
    start: string;
    open: number;
    accepted: number;
    lost: number;
  }
}
