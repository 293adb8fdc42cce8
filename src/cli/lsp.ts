import { Command, Option } from 'commander';
import { analyzerSettings } from '../pipeline/settings.js';
import { createAnalyzer } from '../pool/analyzer.js';
import { commandSettings } from './rule-options.js';
import { addSettingOptions, settingsFrom } from './setting-options.js';

const settings = commandSettings.omit({ workers: true });

export function lspCommand(start = createAnalyzer): Command {
  const command = new Command('lsp')
    .description('serve an editor by the Language Server Protocol')
    .option('--stdio', 'talk over standard input and output, as it does anyway')
    .addOption(new Option('--clientProcessId <id>').hideHelp());
  return addSettingOptions(command, settings).action(async (options: object) => {
    const { createConnection } = await import('vscode-languageserver/node');
    const { serveEditor } = await import('../editor/server/serve-editor.js');
    const connection = createConnection(process.stdin, process.stdout);
    serveEditor(connection, analyzerSettings.parse(settingsFrom(settings, options)), start);
  });
}
