return new System.CommandLine.RootCommand("Checks and quotes orders for industrial gear units.").Parse(args).Invoke();
