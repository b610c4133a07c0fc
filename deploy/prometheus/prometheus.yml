global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [alerts.yml]

scrape_configs:
  # A service's name resolves to each of its instances.
  - job_name: gearquote
    dns_sd_configs:
      - names: [catalog, validator, sizing, quote, orders]
        type: A
        port: 8080
    relabel_configs:
      - source_labels: [__meta_dns_name]
        target_label: component
