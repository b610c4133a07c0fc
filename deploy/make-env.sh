#!/bin/sh
# Writes .env, with fresh secrets, for docker-compose.yml.
#   --demo       made-up prices and sample orders
#   --telemetry  also run the collector, Prometheus and Grafana
set -eu
cd "$(dirname "$0")/.."

# MongoDB and RabbitMQ keep the passwords of their first start, so new ones would lock the services out.
if [ -e .env ]; then
  echo ".env exists. Edit it; or remove it, and the data with \"docker compose down --volumes\"." >&2
  exit 1
fi

choices=""
for flag in "$@"; do
  case $flag in
    --demo) choices="$choices DEMO=true" ;;
    --telemetry) choices="$choices COMPOSE_PROFILES=telemetry OTLP_ENDPOINT=http://otel-collector:4317 PUBLIC_METRICS=true" ;;
    *) echo "Usage: deploy/make-env.sh [--demo] [--telemetry]" >&2; exit 2 ;;
  esac
done

umask 077
{
  for name in GEARQUOTE_API_KEY RABBITMQ_PASSWORD GRAFANA_PASSWORD MONGO_ROOT_PASSWORD \
    MONGO_CATALOG_PASSWORD MONGO_VALIDATOR_PASSWORD MONGO_SIZING_PASSWORD MONGO_QUOTE_PASSWORD MONGO_ORDERS_PASSWORD; do
    echo "$name=$(od -An -N32 -tx1 /dev/urandom | tr -d ' \n')"
  done
  for choice in $choices; do echo "$choice"; done
} > .env
echo "Wrote .env. GEARQUOTE_API_KEY in it is the administrator's key."
