// The file's text, with its numbers and remarks.
import { make, part } from './dom.js';

/** @typedef {{line: number, severity: string, message: string}} Remark */

export const editor = /** @type {HTMLTextAreaElement} */ (part('text'));

/** @type {Remark[]} */
let remarks = [];

export const lines = () => editor.value.split('\n');

/** From 1. */
export const caretLine = () => editor.value.slice(0, editor.selectionEnd).split('\n').length;

/** @param {number} line */
const startOf = (line) => lines().slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);

/** @param {number} line */
const endOf = (line) => startOf(line) + lines()[line - 1].length;

/**
 * Changes the text as typing would, so that Ctrl+Z undoes it, and leaves the focus where it was.
 * @param {string} text
 */
export function replace(text, start = editor.selectionStart, end = editor.selectionEnd) {
  const focused = /** @type {HTMLElement} */ (document.activeElement);
  editor.focus({ preventScroll: true });
  editor.setSelectionRange(start, end);
  if (!document.execCommand('insertText', false, text)) {
    editor.setRangeText(text, start, end, 'end');
    editor.dispatchEvent(new Event('input'));
  }
  focused.focus({ preventScroll: true });
}

/** @param {string} text */
export function replaceAll(text) {
  replace(text, 0, editor.value.length);
  editor.setSelectionRange(0, 0);
  editor.scrollTo(0, 0);
}

/**
 * @param {string} text
 * @param {number} line
 */
export const replaceLine = (text, line) => replace(text, startOf(line), endOf(line));

/**
 * Puts lines after a line, or on it if it is empty.
 * @param {string} text
 */
export function addLines(text, line = lines().length) {
  replace((lines()[line - 1] === '' ? '' : '\n') + text, endOf(line), endOf(line));
}

/** @param {number} line */
function goTo(line) {
  const within = Math.min(Math.max(line, 1), lines().length);
  editor.setSelectionRange(startOf(within), startOf(within));
  editor.focus();
  editor.scrollTo(0, (within - 3) * parseFloat(getComputedStyle(editor).lineHeight));
}

function drawBackdrop() {
  const backdrop = document.createDocumentFragment();
  lines().forEach((text, index) => {
    const remark = remarks.find(({ line }) => line === index + 1);
    backdrop.append(remark ? make('div', { className: remark.severity }, make('span', {}, text), make('i', {}, remark.message)) : make('div'));
  });
  part('backdrop').replaceChildren(backdrop);
}

/** @param {Remark[]} found */
export function showRemarks(found) {
  remarks = found;
  drawBackdrop();
  part('remarks').replaceChildren(...found.map(({ line, severity, message }) => {
    const place = line > 0 ? `Line ${line}, ${severity}: ` : `${severity}: `;
    return make('li', { className: severity }, make('button', { onclick: () => goTo(line) }, make('b', {}, place), message));
  }));
}

function followScrolling() {
  part('backdrop').style.setProperty('--left', `${-editor.scrollLeft}px`);
  part('backdrop').style.setProperty('--top', `${-editor.scrollTop}px`);
}

export function startEditor() {
  editor.addEventListener('input', drawBackdrop);
  editor.addEventListener('scroll', followScrolling);
}
