// What pages and components are made of.

/** Anything that can go into an element. What is null, undefined, false or empty is left out. */
type Child = Node | string | number | null | undefined | false | Child[];

/** An element's attributes, listeners and style variables. */
type Props = Record<string, string | number | boolean | null | undefined | ((event: Event) => unknown)>;

/** What a page gets from the shell. */
interface PageContext {
  root: HTMLElement;
  /** The parts of the address that its route has in braces. */
  params: Record<string, string>;
  query: URLSearchParams;
  /** Aborted when the user leaves the page. */
  signal: AbortSignal;
  me: Api.Identity;
}

/** Applies a change to a line. */
type Mend = (event: Event, change: Partial<Api.LineRequest>) => void;

// The other files here hold the parts of the API's JSON that the pages read. /openapi/v1.json has all of it.
declare namespace Api {
  interface Page<T> {
    items: T[];
    next: string | null;
  }
}
