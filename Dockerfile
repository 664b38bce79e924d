FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
# Every native part ships prebuilt inside its package, so no install script has to run.
RUN npm ci --ignore-scripts --no-audit --no-fund --loglevel=warn
COPY . .
# llama.cpp's GPU builds take 640 MB, and a plain container has no GPU.
RUN npm run build \
  && npm prune --omit=dev --ignore-scripts --loglevel=warn \
  && rm -rf node_modules/@node-llama-cpp/*-cuda* node_modules/@node-llama-cpp/*-vulkan

FROM node:22-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/data data
COPY --from=build /app/models models
RUN mkdir /data /models && chown node:node /data /models
USER node
ENV NODE_ENV=production WINNOW_DATA_DIR=/data WINNOW_MODEL_DIR=/models SLACK_HOST=0.0.0.0 WINNOW_MONITOR_HOST=0.0.0.0
VOLUME ["/data", "/models"]
ENTRYPOINT ["node", "dist/cli/main.js"]
CMD ["run"]
