// Five by eight dots, and the glyph line that they make.
import { field, make, onSubmit, part, rove } from './dom.js';
import { addLines, lines, replaceLine } from './editor.js';

const ACROSS = 5, DOWN = 8;
const GLYPH_LINE = /^\s*glyph\s+(\S+)((?:\s+[01][\da-f]){1,8})\s*$/iu;

const dots = Array.from({ length: ACROSS * DOWN }, (_, dot) => make('button', {
  ariaLabel: `Row ${Math.floor(dot / ACROSS) + 1}, dot ${(dot % ACROSS) + 1}`, tabIndex: dot === 0 ? 0 : -1,
}));

/** @type {number[]} A byte for each row, with the leftmost dot in bit 4. */
let rows = [];

/** @param {number} dot */
const bitOf = (dot) => 0x10 >> (dot % ACROSS);

/** @param {number} dot */
const isLit = (dot) => (rows[Math.floor(dot / ACROSS)] & bitOf(dot)) !== 0;

const character = () => field('character').value.trim();

const line = () => `glyph ${character()} ${rows.map((row) => row.toString(16).toUpperCase().padStart(2, '0')).join(' ')}`;

/** @param {number[]} picture */
function show(picture) {
  rows = Array.from({ length: DOWN }, (_, row) => picture[row] ?? 0);
  dots.forEach((button, dot) => { button.ariaPressed = String(isLit(dot)); });
  part('glyph-line').textContent = line();
}

/** @param {number} dot */
const toggle = (dot) => show(rows.map((row, index) => (index === Math.floor(dot / ACROSS) ? row ^ bitOf(dot) : row)));

function write() {
  const earlier = lines().findLastIndex((text) => GLYPH_LINE.exec(text)?.[1] === character());
  if (earlier < 0) {
    addLines(line());
  } else {
    replaceLine(line(), earlier + 1);
  }
}

/**
 * Takes up the dots of a line, if it is a glyph's.
 * @param {string} text
 */
export function offerLine(text) {
  const match = GLYPH_LINE.exec(text);
  if (match) {
    field('character').value = match[1];
    show(match[2].trim().split(/\s+/).map((row) => parseInt(row, 16)));
  }
}

export function startGlyph() {
  let paints = true;
  dots.forEach((button, dot) => {
    button.onpointerdown = (event) => {
      // A finger would otherwise stay with the first dot.
      button.releasePointerCapture(event.pointerId);
      toggle(dot);
      paints = isLit(dot);
    };
    button.onpointerenter = (event) => event.buttons === 1 && isLit(dot) !== paints && toggle(dot);
    // A click of the keyboard has no count.
    button.onclick = (event) => { if (event.detail === 0) toggle(dot); };
  });
  part('dots').append(...dots);
  rove(part('dots'), { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -ACROSS, ArrowDown: ACROSS });
  field('character').oninput = () => show(rows);
  part('wipe').onclick = () => show([]);
  onSubmit('glyph-form', write);
  show([0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04]);
}
