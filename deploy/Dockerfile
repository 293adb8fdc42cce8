# From the repository's root:
#   docker build -f deploy/Dockerfile -t hornbook .
#   docker build -f deploy/Dockerfile -t hornbook-tier --target tier .
FROM node:20-bookworm-slim AS build
WORKDIR /app
COPY . .
# Installing also builds.
RUN npm ci && npm prune --omit=dev --ignore-scripts

FROM node:20-bookworm-slim AS base
COPY --from=build /app /app
RUN ln -s /app/dist/cli/main.js /usr/local/bin/hornbook

# A router or the front tier, with its supervisor.
FROM base AS tier
RUN apt-get update \
  && apt-get install -y --no-install-recommends \
    ca-certificates libnginx-mod-http-lua lua-cjson lua-nginx-redis nginx \
  && rm -rf /var/lib/apt/lists/*
USER node
ENV HORNBOOK_LISTEN=0.0.0.0:8080 HORNBOOK_ADMIN_LISTEN=0.0.0.0:9080 HORNBOOK_ROUTERS=127.0.0.1:9080 \
  HORNBOOK_ACCESS_LOG=/dev/stdout
EXPOSE 8080
ENTRYPOINT ["/app/deploy/nginx/start-supervised"]
CMD ["router", "--registered"]

# A server, alone or as a backend.
FROM base AS server
RUN install -d -o node -g node /data
USER node
ENV HOST=0.0.0.0 HORNBOOK_DATA=/data
EXPOSE 8080
HEALTHCHECK --start-period=60s \
  CMD node -e "fetch('http://127.0.0.1:8080/readyz').then(({ ok }) => process.exit(ok ? 0 : 1))"
ENTRYPOINT ["hornbook"]
CMD ["serve"]
