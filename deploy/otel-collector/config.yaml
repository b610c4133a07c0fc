# Takes the services' traces and logs, and prints them. Add the exporter of your own backend beside debug.
receivers:
  otlp:
    protocols:
      grpc: { endpoint: "0.0.0.0:4317" }

processors:
  memory_limiter: { check_interval: 1s, limit_mib: 256 }
  batch: {}

exporters:
  debug: { verbosity: normal }
  nop: {}

service:
  pipelines:
    traces: { receivers: [otlp], processors: [memory_limiter, batch], exporters: [debug] }
    logs: { receivers: [otlp], processors: [memory_limiter, batch], exporters: [debug] }
    # Prometheus reads the metrics from the services themselves.
    metrics: { receivers: [otlp], processors: [memory_limiter], exporters: [nop] }
