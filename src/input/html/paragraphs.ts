import { BLOCKS, SPACED, UNSEEN } from './elements.js';
import { walkHtml } from './walk.js';

/** The text of HTML as a browser lays it out: a paragraph for each block, a line for each `<br>`. */
export function paragraphsOf(html: string): string[] {
  const pieces: string[] = [];
  let preformatted = 0;
  const separate = (name: string): void => {
    if (BLOCKS.has(name)) pieces.push('\n\n');
    else if (SPACED.has(name)) pieces.push(' ');
  };
  walkHtml(html, {
    open(name, attributes) {
      if (UNSEEN.has(name) || 'hidden' in attributes) return false;
      if (name === 'pre') preformatted++;
      if (name === 'br') pieces.push('\n');
      separate(name);
      return true;
    },
    text: (text) => pieces.push(text.replace(/\r\n?|\n/g, preformatted > 0 ? '\n' : ' ')),
    close(name) {
      if (name === 'pre') preformatted--;
      separate(name);
    },
  });
  return pieces
    .join('')
    .replace(/[\u00ad\u200b\ufeff]/g, '')
    .replace(/\s+/g, (space) => {
      const breaks = space.split('\n', 3).length - 1;
      return '\n'.repeat(breaks) || ' ';
    })
    .trim()
    .split('\n\n')
    .filter(Boolean);
}
