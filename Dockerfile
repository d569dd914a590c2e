FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY . .
# npm ci also builds the code, the page and the word data.
RUN npm ci --no-audit --no-fund \
  && npm prune --omit=dev --ignore-scripts \
  && chmod +x dist/cli/main.js

FROM node:22-bookworm-slim
WORKDIR /app
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/data data
COPY --from=build /app/dist dist
COPY --from=build /app/package.json /app/LICENSE ./
RUN ln -s /app/dist/cli/main.js /usr/local/bin/coinword \
  && install -d -o node -g node /var/lib/coinword

USER node
ENV NODE_ENV=production COINWORD_DATA_DIR=/var/lib/coinword HEALTH_HOST=0.0.0.0 HEALTH_PORT=8080
HEALTHCHECK --interval=15s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.HEALTH_PORT}/healthz`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["coinword"]
CMD ["start"]
