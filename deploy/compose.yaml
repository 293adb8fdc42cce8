# A whole cluster on one Docker host. docs/operations.md has the commands.
name: hornbook

x-common: &common
  init: true
  restart: unless-stopped
  stop_grace_period: 2m
  environment:
    HORNBOOK_REDIS_URL: redis://:${REDIS_PASSWORD:?set it to letters and digits}@redis:6379
  depends_on:
    redis: { condition: service_healthy }

services:
  front:
    <<: *common
    build: { context: .., dockerfile: deploy/Dockerfile, target: tier }
    command: [front, --backends, "router:8080"]
    ports: ["127.0.0.1:8080:8080"]

  router:
    <<: *common
    build: { context: .., dockerfile: deploy/Dockerfile, target: tier }
    command: [router, --registered]
    deploy: { replicas: 2 }

  backend:
    <<: *common
    build: { context: .., dockerfile: deploy/Dockerfile, target: server }
    command: [serve, --register, --drain-ms, "5000", --workers, "${WORKERS:-2}"]
    deploy: { replicas: 2 }

  redis:
    image: redis:7.0
    restart: unless-stopped
    command: [redis-server, /etc/redis.conf]
    configs: [{ source: redis, target: /etc/redis.conf }]
    volumes: ["redis:/data"]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD}
    healthcheck:
      test: redis-cli ping | grep -q PONG
      interval: 2s
      retries: 60

configs:
  redis:
    content: |
      requirepass ${REDIS_PASSWORD}
      appendonly yes
      appendfsync always
      maxmemory-policy noeviction

volumes:
  redis:
