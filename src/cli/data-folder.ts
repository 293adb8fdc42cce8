import { Option } from 'commander';
import { defaultDataFolder } from '../pipeline/data-folder.js';

export function dataOption(): Option {
  return new Option('--data <folder>', 'the folder of stored data')
    .env('HORNBOOK_DATA')
    .default(defaultDataFolder(), '~/.hornbook');
}
