// The records of customers and of the seller.
declare namespace Api {
  interface PartyAddress {
    street?: string;
    postcode?: string;
    city?: string;
    region?: string;
    country?: string;
  }

  interface Customer {
    id: string;
    name?: string;
    address?: PartyAddress;
    contact?: { name?: string; email?: string; phone?: string };
    vatId?: string;
    language?: string;
    paymentTerms?: string;
    aliases?: string[];
  }

  interface CustomerReport {
    added: number;
    replaced: number;
    warnings: string[];
  }

  interface CrossReference {
    article: string;
    typeCode: string;
    options?: Options;
  }

  interface Seller {
    name?: string;
    address?: PartyAddress;
    taxId?: string;
    email?: string;
    phone?: string;
    website?: string;
    terms?: Record<string, string>;
    taxes?: TaxRule[];
  }

  interface TaxRule {
    countries?: string[];
    withVatId?: boolean;
    percent: number;
    note?: Record<string, string>;
  }
}
