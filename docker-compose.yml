# cp .env.example .env, fill in the tokens, then: docker compose up --build --detach
# Any other command: docker compose run --rm bot doctor
services:
  bot:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 20s
    env_file: .env
    environment:
      REDIS_URL: redis://redis:6379
      WINNOW_MONITOR_PORT: "9464"
    healthcheck:
      test: ["CMD", "node", "-e", "fetch('http://127.0.0.1:9464/ready').then(({ ok }) => process.exit(+!ok))"]
      start_period: 5m
    depends_on:
      redis:
        condition: service_healthy
    volumes:
      - data:/data
      - models:/models
    # ports:
    #   # Only for Slack by HTTP, behind a proxy that gives it HTTPS.
    #   - 127.0.0.1:3000:3000
    #   # Only to scrape /metrics from the host. Other containers reach it at bot:9464.
    #   - 127.0.0.1:9464:9464
  # docker compose --profile workers up --detach --scale worker=2, with WINNOW_QUEUE=true in .env.
  # Each embedded model takes every core, so several on one machine help only in front of a model server.
  # It is given the models' settings alone, and no token or key of the bot's.
  worker:
    build: .
    command: [worker]
    profiles: [workers]
    init: true
    restart: unless-stopped
    stop_grace_period: 20s
    environment:
      REDIS_URL: redis://redis:6379
      WINNOW_MONITOR_PORT: "9464"
      LLM_API_URL:
      LLM_API_KEY:
      LLM_MODEL:
      LLM_ADAPTER:
      LLM_CONTEXT_TOKENS:
      LLM_THREADS:
      LLM_GPU:
      LLM_CONCURRENCY:
      LLM_TASK_MODELS:
      LLM_TIMEOUT_SECONDS:
      VISION_API_URL:
      VISION_API_KEY:
      VISION_MODEL:
      VISION_PICTURE_SIZE:
      VISION_TIMEOUT_SECONDS:
      ENCODER_API_URL:
      ENCODER_API_KEY:
      ENCODER_MODEL:
      HF_ENDPOINT:
      HF_HUB_OFFLINE:
      HTTPS_PROXY:
      NO_PROXY:
    depends_on:
      redis:
        condition: service_healthy
    volumes:
      - models:/models

  # It has no password, so it publishes no port. It saves nothing, since its files would keep what was erased.
  redis:
    image: redis:7-alpine
    restart: unless-stopped
    command: ["redis-server", "--save", "", "--appendonly", "no"]
    healthcheck:
      test: ["CMD", "redis-cli", "ping"]
      interval: 5s

  # docker compose --profile ollama up --detach, then: docker compose exec ollama ollama pull qwen2.5:3b
  # In .env, set LLM_API_URL=http://ollama:11434/v1 and LLM_MODEL=qwen2.5:3b.
  ollama:
    image: ollama/ollama
    profiles: [ollama]
    restart: unless-stopped
    environment:
      OLLAMA_CONTEXT_LENGTH: "4096"
    volumes:
      - ollama:/root/.ollama

volumes:
  data:
  models:
  ollama:
