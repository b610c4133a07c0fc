// Editions of the catalogue.
declare namespace Api {
  interface Publication {
    version: string;
    publishedAt: string;
    by: string;
    note?: string;
  }

  interface EditionFile {
    path: string;
    text: string;
  }

  interface Edition {
    basedOn?: string;
    note?: string;
    files: EditionFile[];
  }

  interface EditionReport {
    version: string;
    comparedWith?: string;
    problemCount: number;
    problems: { file: string; row?: number; rule: string; message: string }[];
    changeCount: number;
    changes: { file: string; change: string; item?: string; from?: string; to?: string }[];
  }
}
