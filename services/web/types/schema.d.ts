// The API's description of itself.
declare namespace Api {
  interface Schema {
    type?: string | string[];
    format?: string;
    enum?: (string | null)[];
    required?: string[];
    properties?: Record<string, Schema>;
    items?: Schema;
    $ref?: string;
    oneOf?: Schema[];
    anyOf?: Schema[];
    allOf?: Schema[];
  }

  interface Description {
    components: { schemas: Record<string, Schema> };
  }
}
