import { COMMAND, checkCommands } from "../command-limits.ts";
import { gatewayUrl } from "../gateway.ts";
import { applicationFlags, userPayload } from "../payloads.ts";
import { noAccess, unknown } from "../refusals.ts";
import { snowflake } from "../state.ts";

export const accountRoutes = {
  get_bot_gateway: (state) => ({
    url: gatewayUrl(state),
    shards: 1,
    session_start_limit: {
      total: 1000,
      remaining: 1000 - state.identifies,
      reset_after: 86_400_000,
      max_concurrency: 1,
    },
  }),

  get_my_user: (state) => userPayload(state.bot),

  get_user(state, { user_id }) {
    if (!state.users.has(user_id)) {
      throw unknown("User");
    }
    return userPayload(state.users.get(user_id));
  },

  get_my_application: (state) => ({
    id: state.bot.id,
    name: state.bot.name,
    icon: null,
    description: "",
    bot: userPayload(state.bot),
    bot_public: false,
    bot_require_code_grant: false,
    flags: applicationFlags(state),
  }),

  list_application_commands(state, { application_id }) {
    if (application_id !== state.bot.id) {
      throw noAccess();
    }
    return state.commands;
  },

  bulk_set_application_commands(state, { application_id }, body) {
    if (application_id !== state.bot.id) {
      throw noAccess();
    }
    const commands = (body ?? []).map((command) => {
      const type = command.type ?? COMMAND.slash;
      const earlier = state.commands.find((other) => other.name === command.name && other.type === type);
      return {
        ...command,
        id: earlier?.id ?? snowflake(),
        application_id,
        version: snowflake(),
        type,
        description: command.description ?? "",
        default_member_permissions: command.default_member_permissions?.toString() ?? null,
      };
    });
    checkCommands(commands);
    state.commands.splice(0, state.commands.length, ...commands);
    return commands;
  },
};
