# Set DISCORD_TOKEN and POSTGRES_PASSWORD in .env, then: docker compose up --build --detach
# The bot and the workers take their health check from the Dockerfile.
x-coinword: &coinword
  build: .
  init: true
  restart: unless-stopped
  # Coinword takes up to 10 s to finish the work in hand.
  stop_grace_period: 15s
  environment:
    DISCORD_TOKEN: ${DISCORD_TOKEN:?Set DISCORD_TOKEN in .env}
    DISCORD_GUILD_ID: ${DISCORD_GUILD_ID:-}
    DISCORD_API_URL: ${DISCORD_API_URL:-}
    DATABASE_URL: postgres://coinword@postgres:5432/coinword
    # Apart from the URL, so that it may hold any character.
    PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    REDIS_URL: redis://redis:6379
    COINWORD_NAMESPACE: ${COINWORD_NAMESPACE:-}
    WORKERS: ${WORKERS:-2}
    LOG_LEVEL: ${LOG_LEVEL:-}
  depends_on:
    postgres:
      condition: service_healthy
    redis:
      condition: service_healthy

services:
  bot:
    <<: *coinword
    command: bot

  worker:
    <<: *coinword
    command: worker
    deploy:
      replicas: ${WORKERS:-2}

  postgres:
    image: postgres:18
    restart: unless-stopped
    # Enough for 16 workers.
    command: postgres -c max_connections=250
    environment:
      POSTGRES_USER: coinword
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      # Over TCP, which stays closed while the image first sets the database up.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=coinword"]
      interval: 5s
      start_period: 30s

  redis:
    image: redis:8
    restart: unless-stopped
    command: redis-server --appendonly yes --maxmemory-policy noeviction
    volumes:
      - redis:/data
    healthcheck:
      test: ["CMD-SHELL", "redis-cli ping | grep -q PONG"]
      interval: 5s

volumes:
  postgres:
  redis:
