// Who is signed in.
declare namespace Api {
  interface Identity {
    name: string;
    roles: string[];
    customer?: string;
    isLocal: boolean;
    demo: boolean;
  }
}
