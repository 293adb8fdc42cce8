import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { decodeText } from '../input/decode.js';
import { createAnalyzer } from '../pipeline/analyzer.js';
import { analyzerSettings } from '../pipeline/settings.js';
import { addSettingOptions, settingsFrom } from './setting-options.js';

export function analyzeCommand(): Command {
  const command = new Command('analyze')
    .description('run rules on a text')
    .argument('<file>')
    .requiredOption('--rules <file>', 'the rules');
  return addSettingOptions(command, analyzerSettings).action(
    async (file: string, options: { rules: string }) => {
      const analyzer = await createAnalyzer({
        ...settingsFrom(analyzerSettings, options),
        workers: 1,
      });
      const read = (name: string): string => decodeText(readFileSync(name), name);
      const result = await analyzer.analyze({
        text: read(file),
        rules: [{ name: options.rules, text: read(options.rules) }],
      });
      console.log(JSON.stringify(result));
      process.exitCode = result.ok ? 0 : 1;
      await analyzer.close();
    },
  );
}
