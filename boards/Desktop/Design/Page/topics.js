// The broker's topics as a tree, in which a click binds a value.
import { call, latest } from './api.js';
import { field, make, onSubmit, part, rove } from './dom.js';
import { addLines, editor } from './editor.js';

/** @typedef {{kind: string, depth: number, name: string, text: string, topic: string, path: string | null}} Row As in TopicTree.cs. */

const REFRESH_MILLISECONDS = 1000;

/** @type {Map<string, boolean>} */
const opened = new Map();

/** @type {Map<string, HTMLElement>} The rows in view. Each is kept, so that the focus and a click outlast a refresh. */
let items = new Map();
let isListening = false;

/** @type {string | null} */
let broker = null;

/** @param {Row} row */
async function bind({ topic, path }) {
  const lines = await call('bind', { text: editor.value, topic, path, name: field('bind-to').value || null });
  addLines(lines.join('\n'));
}

/** @param {Row} row */
function toggle({ topic, kind }) {
  opened.set(topic, kind === 'closed');
  return refresh();
}

/**
 * @param {Row} row
 * @param {HTMLElement} [earlier]
 */
function itemOf(row, earlier) {
  const item = earlier ?? make('li', {}, make(row.kind === 'note' ? 'div' : 'button', {}, make('span'), make('span')));
  const face = /** @type {HTMLElement} */ (item.firstChild);
  item.style.setProperty('--depth', String(row.depth));
  face.className = row.kind;
  [face.children[0].textContent, face.children[1].textContent] = [row.name, row.text];
  if (row.kind !== 'note') {
    face.tabIndex = earlier ? face.tabIndex : -1;
    face.ariaExpanded = row.kind === 'value' ? null : String(row.kind === 'open');
    face.onclick = () => (row.kind === 'value' ? bind(row) : toggle(row));
  }
  return item;
}

/** @param {Row[]} rows */
function showRows(rows) {
  const tree = part('tree');
  const earlier = items;
  items = new Map(rows.map((row, index) => {
    const key = JSON.stringify(row.kind === 'note' ? index : [row.topic, row.path, row.kind === 'value']);
    return [key, itemOf(row, earlier.get(key))];
  }));
  earlier.forEach((item, key) => items.has(key) || item.remove());
  [...items.values()].forEach((item, index) => tree.children[index] === item || tree.insertBefore(item, tree.children[index] ?? null));
  if (!tree.querySelector('[tabindex="0"]')) {
    tree.querySelector('button')?.setAttribute('tabindex', '0');
  }
}

const refresh = latest(async () => {
  const { state, count, forgotten, rows } = await call('topics', { find: field('find').value, opened: Object.fromEntries(opened) });
  isListening = state === 'on';
  const heard = `${count.toLocaleString('en')} ${count === 1 ? 'topic' : 'topics'}. Some sensors speak only on a change.`;
  const limit = forgotten > 0 ? ` The ${forgotten.toLocaleString('en')} that were silent longest are forgotten.` : '';
  const otherwise = state === 'lost' ? 'The connection was lost.' : 'The designer only listens.';
  part('heard').textContent = isListening ? heard + limit : otherwise;
  part('browse').hidden = state === 'off';
  showButton();
  showRows(rows);
});

function showButton() {
  part('host-label').hidden = isListening || broker !== null;
  field('host').required = !part('host-label').hidden;
  part('listen').textContent = isListening ? 'Disconnect' : `Connect${broker ? ` to ${broker}` : ''}`;
  part('listen').classList.toggle('primary', !isListening);
}

async function connect() {
  if (isListening) {
    await call('leave', {});
  } else {
    // The line is written only once its broker has answered.
    const line = broker ? '' : `setup mqtt ${field('host').value.trim()}`;
    part('heard').textContent = 'Connecting…';
    await call('listen', { text: `${editor.value}\n${line}` });
    if (line) {
      addLines(line);
    }
  }
}

/** @param {{broker: string | null, unbound: string[]}} review */
export function showBroker(review) {
  broker = review.broker;
  showButton();
  const chosen = field('bind-to').value;
  part('bind-to').replaceChildren(
    make('option', { value: '' }, 'a new page'),
    ...review.unbound.map((name) => make('option', { value: name, selected: name === chosen }, `{${name}}`)));
}

export function startTopics() {
  rove(part('tree'), { ArrowUp: -1, ArrowDown: 1 });
  onSubmit('connect', () => connect().finally(refresh));
  field('find').oninput = () => {
    opened.clear();
    return refresh();
  };
  setInterval(() => isListening && refresh(), REFRESH_MILLISECONDS);
  return refresh();
}
