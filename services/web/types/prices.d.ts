// Price lists, and the report of a dry run.
declare namespace Api {
  interface PriceListInfo {
    id: string;
    version: string;
    currency: string;
    validFrom: string;
    validTo?: string;
    priceCount: number;
    demo: boolean;
    loadedAt?: string;
    loadedBy?: string;
  }

  interface PriceReport {
    priceCount: number;
    unknownProducts: string[];
    unpricedProducts: string[];
    warnings: string[];
    changes?: PriceChanges;
  }

  type PriceChangeKind = "dearer" | "cheaper" | "removed" | "added" | "changed";

  interface PriceChanges extends Record<PriceChangeKind | "unchanged", number> {
    against?: PriceListInfo;
    entries: PriceChange[];
  }

  interface PriceChange {
    change: PriceChangeKind;
    entry: string;
    subject?: string;
    from?: number;
    customer?: string;
    before?: EntryFigures;
    after?: EntryFigures;
    percent?: number;
  }

  interface EntryFigures {
    amount?: number;
    pricePerMetre?: number;
    per?: number;
    percent?: number;
    days?: number;
  }
}
