# The five services. RabbitMQ, MongoDB and the secret "gearquote" must exist first: see docs/reference/deployment.md.
apiVersion: v1
kind: List
items:
  - apiVersion: v1
    kind: ConfigMap
    metadata: { name: gearquote }
    data:
      GearQuote__Demo: "false"
      GearQuote__Seller__Name: ""
      GearQuote__Seller__Address: ""
      OTEL_EXPORTER_OTLP_ENDPOINT: ""

  - apiVersion: v1
    kind: Service
    metadata: { name: gearquote }
    spec:
      selector: { app: gearquote, service: orders }
      ports: [{ name: http, port: 80, targetPort: http }]

  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: gearquote-catalog }
    spec:
      replicas: 1
      selector: { matchLabels: { app: gearquote, service: catalog } }
      template:
        metadata: { labels: { app: gearquote, service: catalog } }
        spec:
          automountServiceAccountToken: false
          enableServiceLinks: false
          terminationGracePeriodSeconds: 45
          securityContext: &user { runAsNonRoot: true, runAsUser: 1654, runAsGroup: 1654, seccompProfile: { type: RuntimeDefault } }
          volumes: &volumes
            - { name: tmp, emptyDir: { sizeLimit: 256Mi } }
            - { name: certificates, configMap: { name: gearquote-certificates, optional: true } }
          containers:
            - name: catalog
              image: &image gearquote:0.2.0
              args: [serve, catalog]
              envFrom: &settings [{ configMapRef: { name: gearquote } }]
              env:
                - { name: GearQuote__RabbitMq, valueFrom: { secretKeyRef: { name: gearquote, key: rabbitmq } } }
                - { name: GearQuote__Mongo, valueFrom: { secretKeyRef: { name: gearquote, key: mongo-catalog } } }
              ports: &ports [{ name: http, containerPort: 8080 }]
              volumeMounts: &mounts
                - { name: tmp, mountPath: /tmp }
                - { name: certificates, mountPath: /etc/gearquote/certificates, readOnly: true }
              securityContext: &confined { allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: { drop: [ALL] } }
              startupProbe: &started { httpGet: { path: /health/live, port: http }, periodSeconds: 2, failureThreshold: 90 }
              livenessProbe: &live { httpGet: { path: /health/live, port: http }, timeoutSeconds: 5, failureThreshold: 6 }
              readinessProbe: &ready { httpGet: { path: /health/ready, port: http }, timeoutSeconds: 10 }
              resources: &resources { requests: { cpu: 100m, memory: 256Mi }, limits: { cpu: "2", memory: 512Mi } }

  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: gearquote-validator }
    spec:
      replicas: 2
      selector: { matchLabels: { app: gearquote, service: validator } }
      template:
        metadata: { labels: { app: gearquote, service: validator } }
        spec:
          automountServiceAccountToken: false
          enableServiceLinks: false
          terminationGracePeriodSeconds: 45
          securityContext: *user
          volumes: *volumes
          containers:
            - name: validator
              image: *image
              args: [serve, validator]
              envFrom: *settings
              env:
                - { name: GearQuote__RabbitMq, valueFrom: { secretKeyRef: { name: gearquote, key: rabbitmq } } }
                - { name: GearQuote__Mongo, valueFrom: { secretKeyRef: { name: gearquote, key: mongo-validator } } }
              ports: *ports
              volumeMounts: *mounts
              securityContext: *confined
              startupProbe: *started
              livenessProbe: *live
              readinessProbe: *ready
              resources: *resources

  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: gearquote-sizing }
    spec:
      replicas: 2
      selector: { matchLabels: { app: gearquote, service: sizing } }
      template:
        metadata: { labels: { app: gearquote, service: sizing } }
        spec:
          automountServiceAccountToken: false
          enableServiceLinks: false
          terminationGracePeriodSeconds: 45
          securityContext: *user
          volumes: *volumes
          containers:
            - name: sizing
              image: *image
              args: [serve, sizing]
              envFrom: *settings
              env:
                - { name: GearQuote__RabbitMq, valueFrom: { secretKeyRef: { name: gearquote, key: rabbitmq } } }
                - { name: GearQuote__Mongo, valueFrom: { secretKeyRef: { name: gearquote, key: mongo-sizing } } }
              ports: *ports
              volumeMounts: *mounts
              securityContext: *confined
              startupProbe: *started
              livenessProbe: *live
              readinessProbe: *ready
              resources: *resources

  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: gearquote-quote }
    spec:
      replicas: 2
      selector: { matchLabels: { app: gearquote, service: quote } }
      template:
        metadata: { labels: { app: gearquote, service: quote } }
        spec:
          automountServiceAccountToken: false
          enableServiceLinks: false
          terminationGracePeriodSeconds: 45
          securityContext: *user
          volumes: *volumes
          containers:
            - name: quote
              image: *image
              args: [serve, quote]
              envFrom: *settings
              env:
                - { name: GearQuote__RabbitMq, valueFrom: { secretKeyRef: { name: gearquote, key: rabbitmq } } }
                - { name: GearQuote__Mongo, valueFrom: { secretKeyRef: { name: gearquote, key: mongo-quote } } }
              ports: *ports
              volumeMounts: *mounts
              securityContext: *confined
              startupProbe: *started
              livenessProbe: *live
              readinessProbe: *ready
              resources: *resources

  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: gearquote-orders }
    spec:
      replicas: 2
      selector: { matchLabels: { app: gearquote, service: orders } }
      template:
        metadata: { labels: { app: gearquote, service: orders } }
        spec:
          automountServiceAccountToken: false
          enableServiceLinks: false
          terminationGracePeriodSeconds: 45
          securityContext: *user
          volumes: *volumes
          containers:
            - name: orders
              image: *image
              args: [serve, orders]
              envFrom: *settings
              env:
                - { name: GearQuote__RabbitMq, valueFrom: { secretKeyRef: { name: gearquote, key: rabbitmq } } }
                - { name: GearQuote__Mongo, valueFrom: { secretKeyRef: { name: gearquote, key: mongo-orders } } }
                - { name: GearQuote__Access__BootstrapKey, valueFrom: { secretKeyRef: { name: gearquote, key: bootstrap-key } } }
              ports: *ports
              volumeMounts: *mounts
              securityContext: *confined
              startupProbe: *started
              livenessProbe: *live
              # Not /health/ready, which fails while the broker is down: orders are still taken then, and settle later.
              readinessProbe: { httpGet: { path: /health/live, port: http }, timeoutSeconds: 5 }
              # Lets the service stop sending requests here before the server stops taking them.
              lifecycle: { preStop: { exec: { command: [sleep, "5"] } } }
              resources: { requests: { cpu: 250m, memory: 384Mi }, limits: { cpu: "2", memory: 1Gi } }
