# The five services on RabbitMQ and MongoDB. See docs/reference/deployment.md.
#   deploy/make-env.sh && docker compose up --build --wait

# Docker keeps a container's log for ever unless it is told otherwise.
x-logging: &logging
  driver: json-file
  options: { max-size: 20m, max-file: "5" }

x-service: &service
  image: gearquote:local
  pull_policy: never
  restart: unless-stopped
  logging: *logging
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  stop_grace_period: 45s
  mem_limit: 512m
  env_file: [deploy/settings.env]
  volumes: ["./deploy/certificates:/etc/gearquote/certificates:ro"]
  depends_on:
    rabbitmq: { condition: service_healthy }
    mongo: { condition: service_healthy }
  healthcheck:
    test: [CMD, curl, --fail, --silent, "http://127.0.0.1:8080/health/ready"]
    interval: 5s
    timeout: 10s
    retries: 6
    start_period: 120s

x-environment: &environment
  GearQuote__RabbitMq: amqp://gearquote:${RABBITMQ_PASSWORD:?run deploy/make-env.sh}@rabbitmq:5672/
  GearQuote__Demo: ${DEMO:-false}
  OTEL_EXPORTER_OTLP_ENDPOINT: ${OTLP_ENDPOINT:-}

services:
  catalog:
    <<: *service
    command: [serve, catalog]
    environment:
      <<: *environment
      GearQuote__Mongo: mongodb://catalog:${MONGO_CATALOG_PASSWORD:?run deploy/make-env.sh}@mongo:27017/gearquote_catalog

  validator:
    <<: *service
    command: [serve, validator]
    environment:
      <<: *environment
      GearQuote__Mongo: mongodb://validator:${MONGO_VALIDATOR_PASSWORD:?run deploy/make-env.sh}@mongo:27017/gearquote_validator

  sizing:
    <<: *service
    command: [serve, sizing]
    environment:
      <<: *environment
      GearQuote__Mongo: mongodb://sizing:${MONGO_SIZING_PASSWORD:?run deploy/make-env.sh}@mongo:27017/gearquote_sizing

  quote:
    <<: *service
    command: [serve, quote]
    environment:
      <<: *environment
      GearQuote__Mongo: mongodb://quote:${MONGO_QUOTE_PASSWORD:?run deploy/make-env.sh}@mongo:27017/gearquote_quote

  orders:
    <<: *service
    command: [serve, orders]
    build: { context: ., dockerfile: deploy/Dockerfile }
    mem_limit: 1g
    ports: ["${LISTEN:-127.0.0.1:5080}:8080"]
    environment:
      <<: *environment
      GearQuote__Mongo: mongodb://orders:${MONGO_ORDERS_PASSWORD:?run deploy/make-env.sh}@mongo:27017/gearquote_orders
      GearQuote__Access__BootstrapKey: ${GEARQUOTE_API_KEY:?run deploy/make-env.sh}
      GearQuote__Access__PublicMetrics: ${PUBLIC_METRICS:-false}

  rabbitmq:
    # A volume that an earlier series wrote must pass through each series in turn: see docs/guides/upgrading.md.
    image: rabbitmq:${RABBITMQ_SERIES:-4.3}
    # The broker files its data under its host name.
    hostname: rabbitmq
    restart: unless-stopped
    logging: *logging
    environment:
      RABBITMQ_DEFAULT_USER: gearquote
      RABBITMQ_DEFAULT_PASS: ${RABBITMQ_PASSWORD:?run deploy/make-env.sh}
    volumes: ["rabbitmq:/var/lib/rabbitmq"]
    healthcheck:
      test: [CMD, bash, -c, "</dev/tcp/127.0.0.1/5672"]
      interval: 5s
      retries: 6
      start_period: 120s

  mongo:
    image: mongo:8.0
    restart: unless-stopped
    logging: *logging
    environment:
      # Turns off the allocator's per-CPU caches. With them, MongoDB 8 refuses to start on Linux 6.19 to 7.0.13.
      GLIBC_TUNABLES: glibc.pthread.rseq=1
      MONGO_INITDB_ROOT_USERNAME: root
      MONGO_INITDB_ROOT_PASSWORD: ${MONGO_ROOT_PASSWORD:?run deploy/make-env.sh}
      MONGO_CATALOG_PASSWORD: ${MONGO_CATALOG_PASSWORD:?run deploy/make-env.sh}
      MONGO_VALIDATOR_PASSWORD: ${MONGO_VALIDATOR_PASSWORD:?run deploy/make-env.sh}
      MONGO_SIZING_PASSWORD: ${MONGO_SIZING_PASSWORD:?run deploy/make-env.sh}
      MONGO_QUOTE_PASSWORD: ${MONGO_QUOTE_PASSWORD:?run deploy/make-env.sh}
      MONGO_ORDERS_PASSWORD: ${MONGO_ORDERS_PASSWORD:?run deploy/make-env.sh}
    volumes:
      - mongo:/data/db
      - ./deploy/mongo/users.js:/docker-entrypoint-initdb.d/users.js:ro
    healthcheck:
      # By its name: while the users are being made, the server answers on loopback only.
      test: [CMD, mongosh, --quiet, --host, mongo, --eval, "db.adminCommand('ping')"]
      interval: 10s
      timeout: 10s
      retries: 6
      start_period: 120s

  otel-collector:
    image: otel/opentelemetry-collector:0.128.0
    profiles: [telemetry]
    restart: unless-stopped
    logging: *logging
    volumes: ["./deploy/otel-collector/config.yaml:/etc/otelcol/config.yaml:ro"]

  prometheus:
    image: prom/prometheus:v3.5.0
    profiles: [telemetry]
    restart: unless-stopped
    logging: *logging
    ports: ["127.0.0.1:9090:9090"]
    volumes:
      - prometheus:/prometheus
      - ./deploy/prometheus:/etc/prometheus:ro
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:9090/-/ready"]
      interval: 10s

  grafana:
    image: grafana/grafana:12.1.0
    profiles: [telemetry]
    restart: unless-stopped
    logging: *logging
    ports: ["127.0.0.1:3000:3000"]
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?run deploy/make-env.sh}
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_ANALYTICS_CHECK_FOR_UPDATES: "false"
    volumes:
      - grafana:/var/lib/grafana
      - ./deploy/grafana/provisioning:/etc/grafana/provisioning:ro
      - ./deploy/grafana:/etc/gearquote:ro
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:3000/api/health"]
      interval: 10s
      start_period: 60s

volumes:
  rabbitmq:
  mongo:
  prometheus:
  grafana:
