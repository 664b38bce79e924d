// Tests use the model files that `npm test` has fetched, and none of the developer's other settings.
for (const name of Object.keys(process.env)) {
  if (/^(LLM_|VISION_|DISCORD_|SLACK_|REDIS_|WINNOW_(?!MODEL_DIR))/.test(name)) {
    delete process.env[name];
  }
}
process.env.HF_HUB_OFFLINE = "1";
