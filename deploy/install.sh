#!/bin/sh
# Packs the gearquote tool from this checkout and installs it: for the user, or into the folder that is named.
set -eu
packages=$(mktemp -d)
trap 'rm -rf "$packages"' EXIT
dotnet pack "$(dirname "$0")/../services/host" --output "$packages" --verbosity quiet -p:RunAnalyzers=false
if [ $# -gt 0 ]; then set -- --tool-path "$1"; else set -- --global; fi

# A tool of the same version would be left as it is.
dotnet tool uninstall gearquote "$@" >/dev/null 2>&1 || true
dotnet tool install gearquote "$@" --source "$packages"
