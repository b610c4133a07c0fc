// Keys and webhooks.
declare namespace Api {
  interface Key {
    id: string;
    name: string;
    roles: string[];
    createdAt: string;
    revokedAt?: string;
    customer?: string;
    origins?: string[];
    requestsPerMinute?: number;
  }

  interface KeyList {
    items: Key[];
    own?: string;
  }

  interface Webhook {
    id: string;
    url: string;
    customer?: string;
    events?: string[];
    createdAt: string;
    createdBy: string;
  }

  interface Delivery {
    id: string;
    webhookId: string;
    eventId: string;
    type: string;
    orderId: string;
    attempts: number;
    lastAttemptAt?: string;
    lastError?: string;
  }
}
