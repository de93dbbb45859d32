# Paygraph federated: PostgreSQL, a migration, six subgraphs and the gateway. See docs/operations.md.
# Set POSTGRES_PASSWORD, READER_PASSWORD and PAYGRAPH_SIGNING_KEY first, each to `openssl rand -hex 32`.

x-paygraph: &paygraph
  build: .
  init: true
  read_only: true
  cap_drop: [ALL]

# What serves holds only the reading role's password, never the owner's.
x-serving: &serving
  PAYGRAPH_READER_URL: postgres://paygraph_reader:${READER_PASSWORD:?}@postgres:5432/paygraph
  PAYGRAPH_SIGNING_KEY: ${PAYGRAPH_SIGNING_KEY:?}

x-subgraph: &subgraph
  <<: *paygraph
  restart: unless-stopped
  stop_grace_period: 30s
  environment: *serving
  depends_on:
    migrate: { condition: service_completed_successfully }

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 1gb
    # An import holds a lock on each partition that it touches, and an error's details can quote a row.
    command: [postgres, -c, max_locks_per_transaction=512, -c, log_error_verbosity=terse]
    environment:
      POSTGRES_USER: paygraph
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
      POSTGRES_DB: paygraph
    volumes: [data:/var/lib/postgresql]
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, paygraph]
      interval: 2s
      retries: 30

  # Also the way to run other commands: docker compose run --rm migrate grant ...
  migrate:
    <<: *paygraph
    command: [migrate]
    tmpfs: [/tmp]
    healthcheck: { disable: true }
    environment:
      <<: *serving
      DATABASE_URL: postgres://paygraph:${POSTGRES_PASSWORD:?}@postgres:5432/paygraph
    depends_on:
      postgres: { condition: service_healthy }

  personnel:
    <<: *subgraph
    command: [subgraph, personnel, --host, 0.0.0.0]
  payroll-history:
    <<: *subgraph
    command: [subgraph, payroll-history, --host, 0.0.0.0]
  time-attendance:
    <<: *subgraph
    command: [subgraph, time-attendance, --host, 0.0.0.0]
  pacs:
    <<: *subgraph
    command: [subgraph, pacs, --host, 0.0.0.0]
  special-payments:
    <<: *subgraph
    command: [subgraph, special-payments, --host, 0.0.0.0]
  research:
    <<: *subgraph
    command: [subgraph, research, --host, 0.0.0.0]

  gateway:
    <<: *subgraph
    command: [serve, --host, 0.0.0.0]
    tmpfs: [/tmp]
    ports: ["127.0.0.1:4000:4000"]
    environment:
      <<: *serving
      PAYGRAPH_SUBGRAPH_URLS: >-
        personnel=http://personnel:4000,
        payroll-history=http://payroll-history:4000,
        time-attendance=http://time-attendance:4000,
        pacs=http://pacs:4000,
        special-payments=http://special-payments:4000,
        research=http://research:4000
    depends_on:
      personnel: { condition: service_healthy }
      payroll-history: { condition: service_healthy }
      time-attendance: { condition: service_healthy }
      pacs: { condition: service_healthy }
      special-payments: { condition: service_healthy }
      research: { condition: service_healthy }

volumes:
  data:
