# A cluster on one machine. docs/cluster.md says how to start and use it. No port is published.

x-glassgrid: &glassgrid
  image: glassgrid:1.1.0
  build:
    context: .
    dockerfile: deploy/Dockerfile
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  # The keys are readable only by the user who made them.
  user: ${GLASSGRID_USER:?set GLASSGRID_USER to your numeric user and group, as in 1000:1000}
  environment:
    GLASSGRID_REDIS: redis:6379
    GLASSGRID_REDIS_PASSWORD: &password ${GLASSGRID_REDIS_PASSWORD:?set GLASSGRID_REDIS_PASSWORD to letters and digits}
    GLASSGRID_TLS: /tls
    OTEL_EXPORTER_OTLP_ENDPOINT: http://collector:4317

services:
  redis:
    image: redis:7.4
    restart: unless-stopped
    user: redis
    environment:
      REDISCLI_AUTH: *password
    # The password goes in on standard input, so that no list of processes shows it.
    command:
      - sh
      - -c
      - |
        exec redis-server --appendonly yes --appendfsync always - <<END
        requirepass "$$REDISCLI_AUTH"
        END
    volumes: ["redis:/data"]
    healthcheck:
      test: ["CMD-SHELL", "redis-cli ping | grep -q PONG"]
      interval: 2s

  silo:
    <<: *glassgrid
    restart: unless-stopped
    command: [silo, --results, /results, --address, 0.0.0.0, --health-port, "8080"]
    deploy:
      replicas: 2
    stop_grace_period: 30s
    volumes:
      - { type: bind, source: ./lab/shared, target: /results }
      - { type: bind, source: ./lab/certificates/silo, target: /tls, read_only: true }
    depends_on:
      redis:
        condition: service_healthy
      collector:
        condition: service_started
    healthcheck:
      test: [CMD, curl, -fsS, "http://127.0.0.1:8080/health/ready"]
      interval: 10s
      start_period: 60s

  client:
    <<: *glassgrid
    profiles: [client]
    working_dir: /work
    volumes:
      - { type: bind, source: ./lab/work, target: /work }
      - { type: bind, source: ./lab/certificates/client, target: /tls, read_only: true }

  collector:
    image: otel/opentelemetry-collector:0.135.0
    restart: unless-stopped
    volumes: ["./deploy/collector.yaml:/etc/otelcol/config.yaml:ro"]

volumes:
  redis:
