// What `npm start` hands to `greyway`.
const COMMANDS_WITHOUT_WINDOW = ['sample', 'info', 'convert', 'distance', 'route', 'tree', 'summary', 'compare', 'help']
const OPTIONS_WITHOUT_WINDOW = /^(--browser|--no-open|--port(=.*)?|--help|-h|--version|-V)$/

/**
 * PowerShell drops the `--` of `npm start -- --browser`. npm then takes the options for its own, and passes them on in
 * the environment. Those of browser mode are put back.
 */
export function withSwallowedOptions(args, env) {
  if (COMMANDS_WITHOUT_WINDOW.includes(args[0])) return args
  // Of `--port 8080`, npm keeps the option and passes on the number.
  const number = env.npm_config_port === 'true' ? args.find((arg) => /^\d+$/.test(arg)) : undefined
  const port = number ?? /^\d+$/.exec(env.npm_config_port ?? '')?.[0]
  return [
    ...args.filter((arg) => arg !== number),
    // Any other value is the user's choice of a browser for npm.
    ...(env.npm_config_browser === 'true' ? ['--browser'] : []),
    ...(['', 'false'].includes(env.npm_config_open) ? ['--no-open'] : []),
    ...(port ? [`--port=${port}`] : [])
  ]
}

export const wantsDesktop = (args) =>
  !COMMANDS_WITHOUT_WINDOW.includes(args[0]) && !args.some((arg) => OPTIONS_WITHOUT_WINDOW.test(arg))
