apiVersion: 1
providers:
  - { name: GearQuote, type: file, options: { path: /etc/gearquote/dashboards } }
