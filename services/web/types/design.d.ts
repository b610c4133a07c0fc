// What the designer's pages and the shop's widget are made of.

/** What the parts that both share need of the one that they stand in. */
interface Kit {
  /** A text in the reader's language. The English must be a constant. */
  say(english: string, ...values: string[]): string;
  configure(question: { series?: string; choices?: Api.Options }, signal: AbortSignal): Promise<Api.Configuration>;
  numberInput(options: import("../assets/ui/number-field.js").NumberOptions): HTMLElement;
  numberText(value: number): string;
  notice(tone: string, content: Child): HTMLElement;
  trouble(error: unknown): HTMLElement | null;
}

/** A product as an order line names it. */
interface Part {
  typeCode: string;
  options: Api.Options;
}

/** A product, or as much of one as has been chosen. */
interface Choice extends Part {
  series: string;
  choices: Api.Options;
}

/** A field of a page whose value lives in the address. It is a number unless it has choices or is text. */
interface FieldSpec {
  name: string;
  label: string;
  unit?: string;
  hint?: string;
  required?: boolean;
  min?: number;
  above?: number;
  max?: number;
  whole?: boolean;
  isText?: boolean;
  /** Pairs of a value and its text. The first is the empty value. */
  choices?: string[][];
}

/** Fields that are shown together. With `rows`, they repeat, and are sent as a list of that name. */
interface FieldGroup {
  title: string;
  hint?: string;
  isFolded?: boolean;
  fields: FieldSpec[];
  rows?: { name: string; noun: string; least: number; most: number };
}

/** One way to give a load: a mechanism, or a form of the load at the output. */
interface LoadKind {
  key: string;
  name: string;
  about: string;
  isMechanism?: boolean;
  groups: FieldGroup[];
  example: Record<string, number>;
}

declare namespace Api {
  type OptionValue = string | number | boolean;

  interface Check {
    name?: string;
  }

  interface Cart {
    catalogVersion: string;
  }

  interface MotorFigures {
    name?: string;
    ratedTorqueNm?: number;
    stallTorqueNm?: number;
    peakTorqueNm?: number;
    ratedSpeedRpm?: number;
    maxSpeedRpm?: number;
    inertiaKgm2?: number;
    massKg?: number;
    shaftDiameterMm?: number;
    torqueLimitNm?: number;
  }

  interface MotorResult {
    figures: MotorFigures;
    points: Phase[];
    peakTorqueNm: number;
    rmsTorqueNm: number;
    meanSpeedRpm: number;
    maxSpeedRpm: number;
    inertiaRatio?: number;
    torqueLimitNm?: number;
  }

  interface MechanismResult {
    steps: { name: string; label: string; formula: string; value: number; unit: string }[];
    inertiaKgm2: number;
  }

  interface Sizing {
    motor?: MotorResult;
  }

  interface Candidate {
    name?: string;
    why?: string;
    ownMotor?: boolean;
    inputSpeedRpm?: number;
    coupling?: { typeCode: string; options?: Options; unitPrice?: number };
  }

  interface Selection {
    mechanism?: MechanismResult;
    phases?: Phase[];
    defaults?: { field: string; value: string }[];
    ratios?: { min?: number; max?: number };
  }

  interface Series {
    id: string;
    maker: string;
    name: string;
    layout: string;
    source: string;
    products: number;
  }

  interface Figure {
    name: string;
    label: string;
    value: OptionValue;
    unit?: string;
    symbol?: string;
    source?: string;
  }

  interface ListedProduct {
    typeCode: string;
    series: string;
    maker: string;
    ratio?: number;
    massKg?: number;
    needsReview: boolean;
    ratings: Figure[];
  }

  interface Dimension {
    symbol: string;
    value: OptionValue;
    tolerance?: string;
    label?: string;
    shape?: string;
    group?: string;
    role?: string;
    source: string;
  }

  interface DataSheet {
    typeCode: string;
    series: string;
    maker: string;
    name: string;
    segments: Decoded[];
    options: Decoded[];
    ratings: Figure[];
    properties: Figure[];
    dimensions: Dimension[];
    notes: { text: string; source?: string; needsReview: boolean }[];
  }
}
