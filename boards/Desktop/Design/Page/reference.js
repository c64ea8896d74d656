// The commands and formats, each of which inserts its example.
import { make, part } from './dom.js';
import { addLines, caretLine, editor, lines, replace } from './editor.js';

/** @typedef {{example: string, meaning: string}} Entry */

/** @param {string} example */
function insertField(example) {
  const before = editor.value.slice(0, editor.selectionStart).split('\n').pop() ?? '';
  if (/^\s*page\s+\S+\s/i.test(before)) {
    replace(example);
    return;
  }
  const names = lines().map((line) => /^\s*page\s+(\S+)/i.exec(line)?.[1].toLowerCase());
  let number = 1;
  while (names.includes(`p${number}`)) {
    number++;
  }
  addLines(`page p${number} ${example}`, caretLine());
}

/**
 * @param {string} id
 * @param {Entry[]} entries
 * @param {(example: string) => void} insert
 */
function list(id, entries, insert) {
  part(id).replaceChildren(...entries.map(({ example, meaning }) => make('li', {},
    make('button', { onclick: () => insert(example) }, make('code', {}, example), make('span', { className: 'hint' }, meaning)))));
}

/** @param {{lines: Entry[], fields: Entry[]}} reference */
export function showReference(reference) {
  list('fields', reference.fields, insertField);
  list('lines', reference.lines, (example) => addLines(example, caretLine()));
}
