import { stringify } from 'csv-stringify/sync';
import { FORMULA } from '../../knowledge/records/records.js';
import type { Format } from './format.js';
import { oneLine, printable } from './terminal.js';

/** The redacted texts alone. Each has its document's name above it, if there are several. */
export function redactedFormat(isOneDocument: boolean, isShown: boolean): Format {
  return {
    document({ id }, { response }) {
      if (response?.redactedText === undefined) return '';
      const text = isShown ? printable(response.redactedText) : response.redactedText;
      const ended = text.endsWith('\n') ? text : `${text}\n`;
      return isOneDocument ? ended : `==> ${oneLine(id)} <==\n${ended}\n`;
    },
  };
}

/** A row for each document, which `analyze` can read again. One that failed has no text. */
export function redactedCsvFormat(isMarked: boolean): Format {
  return {
    document({ id }, { response }, index) {
      const cells = [id, response?.redactedText ?? ''].map((cell) =>
        FORMULA.test(cell) ? `'${cell}` : cell,
      );
      const header = index === 0 ? `${isMarked ? '\ufeff' : ''}id,text\n` : '';
      return header + stringify([cells]);
    },
  };
}
