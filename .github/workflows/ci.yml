name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  # The runner has a Docker engine, so the tests start MongoDB and RabbitMQ as containers.
  tests:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with: { fetch-depth: 0 }
      - uses: actions/setup-dotnet@v4
        with: { global-json-file: global.json }
      - run: bash .ci/run
      - name: The store's tests ran on MongoDB
        run: |
          grep -h '<UnitTestResult [^>]*MongoStoreTests' artifacts/test-results/*.trx > mongo.txt
          if grep -v 'outcome="Passed"' mongo.txt; then exit 1; fi
      - uses: actions/upload-artifact@v4
        if: failure()
        with: { name: test-results, path: artifacts/test-results }

  compose:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - run: deploy/make-env.sh --demo --telemetry
      - run: docker compose build
      - run: docker compose up --wait --wait-timeout 400
      - name: An order through compose
        run: set -a && . ./.env && deploy/smoke-test.sh
      - name: Prometheus reaches all five services
        run: |
          for _ in $(seq 30); do
            up=$(curl --silent --get http://127.0.0.1:9090/api/v1/query --data-urlencode 'query=sum(up{job="gearquote"})' | jq -r '.data.result[0].value[1]')
            if [ "$up" = 5 ]; then exit 0; fi
            sleep 5
          done
          exit 1
      - run: docker compose logs --no-color
        if: failure()
