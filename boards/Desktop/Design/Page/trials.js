// A box for each value that the file uses, and the clock.
import { call, latest } from './api.js';
import { field, make, part } from './dom.js';

/** @type {Map<string, HTMLLabelElement>} A box keeps its reading while its value is out of the file. */
const boxes = new Map();

/** @param {string} name */
function boxOf(name) {
  const input = make('input', { autocomplete: 'off' });
  input.oninput = latest(() => call('try', { name, text: input.value }));
  const box = boxes.get(name.toLowerCase()) ?? make('label', {}, name, input);
  boxes.set(name.toLowerCase(), box);
  return box;
}

/** @param {string[]} names */
export function showValues(names) {
  const wanted = names.map(boxOf);
  const shown = part('values').children;
  if (wanted.length !== shown.length || wanted.some((box, index) => box !== shown[index])) {
    part('values').replaceChildren(...wanted);
  }
}

export function startTrials() {
  const setClock = latest(() => call('clock', { text: field('clock').value }));
  field('clock').oninput = setClock;
  part('now').onclick = () => {
    field('clock').value = '';
    return setClock();
  };
}
