// Opening and saving the file, and taking it to a panel.
import { call, follow } from './api.js';
import { ask, field, make, onSubmit, part } from './dom.js';
import { editor, replaceAll } from './editor.js';

/** @typedef {{name: string | null, text: string, version: string}} File */

/** @type {File} As it was last read or written. */
let file = { name: null, text: '', version: '' };
let isBusy = false;

const isUnsaved = () => editor.value !== file.text;

function showState() {
  part('saved').textContent = isUnsaved() ? 'Not saved' : '';
}

/** @param {File} kept */
function keep(kept, words = 'Saved') {
  file = kept;
  part('saved').textContent = isUnsaved() ? 'Not saved' : words;
  return !isUnsaved();
}

function download() {
  const href = URL.createObjectURL(new Blob([editor.value], { type: 'text/plain' }));
  make('a', { href, download: 'panel.txt' }).click();
  return keep({ ...file, text: editor.value }, 'Downloaded');
}

/**
 * Gives whether the file now holds the editor's text.
 * @returns {Promise<boolean>}
 */
async function save(version = file.version, asUtf8 = false) {
  const text = editor.value;
  const answer = await call('save', { text, version, asUtf8 });
  if (answer.outcome === 'saved') {
    return keep({ ...file, text, version: answer.version });
  }
  if (answer.outcome === 'unencodable') {
    return await ask('The file is in Windows-1252, which lacks a character of this text.', 'Save as UTF-8') !== '' && save(version, true);
  }
  const theirs = await call('file');
  const choice = await ask('The file has been changed elsewhere since it was opened here.', 'Load that', 'Overwrite it');
  if (choice === 'Load that') {
    replaceAll(theirs.text);
    keep(theirs, 'Loaded');
  }
  return choice === 'Overwrite it' && save(theirs.version, asUtf8);
}

/** @param {{text: string, isError: boolean}} step */
function tell({ text, isError }) {
  const log = part('progress');
  log.append(make('p', { className: isError ? 'error' : '' }, isError ? `error: ${text}` : text));
  log.scrollTo(0, log.scrollHeight);
  log.scrollIntoView({ block: 'nearest' });
}

/**
 * @param {string} name
 * @param {object} body
 */
async function run(name, body) {
  if (isBusy) {
    throw new Error('A panel is still being sent to or flashed.');
  }
  isBusy = true;
  part('progress').replaceChildren();
  await follow(name, body, tell).finally(() => { isBusy = false; });
}

async function flash() {
  // With no file, the server says what to do.
  if (file.name === null || await save()) {
    await run('flash', { port: field('port').value.trim(), onlyFile: field('only-file').checked });
  }
}

export async function openFile() {
  file = await call('file');
  editor.value = file.text;
  editor.setSelectionRange(0, 0);
  part('name').textContent = file.name?.split(/[\\/]/).pop() ?? 'No file';
  part('save').textContent = file.name === null ? 'Download' : 'Save';
  part('save').onclick = () => (file.name === null ? download() : save());
  editor.addEventListener('input', showState);
  addEventListener('beforeunload', (event) => { if (isUnsaved()) event.preventDefault(); });
  addEventListener('keydown', (event) => {
    if (event.key === 's' && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      part('save').click();
    }
  });
  onSubmit('send', () => run('send', { text: editor.value, id: field('id').value.trim() }));
  onSubmit('flash', flash);
}
