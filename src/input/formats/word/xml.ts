import { Parser } from 'htmlparser2';
import { damaged } from '../reader.js';

/** Names are without their prefixes, which differ between programs. */
export interface Element {
  name: string;
  attributes: Record<string, string>;
  children: Element[];
  text: string;
}

const MAX_DEPTH = 256;

function local(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** Entities that a file declares itself are not expanded. */
export function parseXml(xml: string, onElement: () => void): Element {
  const open: Element[] = [{ name: '', attributes: {}, children: [], text: '' }];
  const parser = new Parser(
    {
      onopentagname(name) {
        onElement();
        const element = { name: local(name), attributes: {}, children: [], text: '' };
        open.at(-1)!.children.push(element);
        if (open.push(element) > MAX_DEPTH) throw damaged('Word file');
      },
      onattribute(name, value) {
        if (!name.includes('rsid')) open.at(-1)!.attributes[local(name)] = value;
      },
      ontext(text) {
        open.at(-1)!.text += text;
      },
      onclosetag: () => open.pop(),
    },
    { xmlMode: true },
  );
  parser.write(xml);
  const [root] = open[0]!.children;
  if (!root || open.length > 1) throw damaged('Word file');
  return root;
}

/** The first element at a path of names. */
export function child(element: Element | undefined, ...path: string[]): Element | undefined {
  return path.reduce((at, name) => at?.children.find((each) => each.name === name), element);
}

export function childrenNamed(element: Element | undefined, name: string): Element[] {
  return element?.children.filter((each) => each.name === name) ?? [];
}

export function valueAt(element: Element | undefined, ...path: string[]): string | undefined {
  return child(element, ...path)?.attributes.val;
}

/** A switch is on if it is there and does not say otherwise. */
export function isOn(element: Element | undefined): boolean | undefined {
  return element && !/^(0|false|off)$/.test(element.attributes.val ?? '');
}
