// Draws the emulator's dots, and presses its buttons.
import { call, ENDED } from './api.js';
import { notify, part } from './dom.js';

/**
 * @typedef {object} Frame As in Frame.cs.
 * @property {number} columns
 * @property {number} rows
 * @property {number} cellHeight
 * @property {string} dots
 * @property {string} light
 * @property {string} ink
 * @property {string} text
 * @property {string} said
 */

// In dots. A cell has a gap of one beside it and below it.
const DOTS_ACROSS = 5, MARGIN = 3;
const DOT_ASPECT = 7 / 6;

// The room that the glass may take: its card's width without padding and bezel, and a share of the window's height.
const FRAME_PIXELS = 52, HEIGHT_SHARE = 0.26;

/** @type {Record<string, string>} */
const KEYS = {
  ArrowLeft: 'previous', ArrowUp: 'previous', ArrowRight: 'next', ArrowDown: 'next', Enter: 'select', ' ': 'select', Escape: 'back',
};

const canvas = /** @type {HTMLCanvasElement} */ (part('glass'));
let pressing = Promise.resolve();

/** @type {Frame | undefined} */
let shown;

/** @param {Frame} frame */
export function draw(frame) {
  shown = frame;
  const across = frame.columns * (DOTS_ACROSS + 1) - 1 + 2 * MARGIN;
  const down = frame.rows * (frame.cellHeight + 1) - 1 + 2 * MARGIN;

  // Whole pixels of the screen, since scaling would blur the gaps between dots unevenly.
  const room = Math.min((part('display').clientWidth - FRAME_PIXELS) / across, innerHeight * HEIGHT_SHARE / down / DOT_ASPECT);
  const pitchX = Math.max(2, Math.floor(room * devicePixelRatio));
  const pitchY = Math.round(pitchX * DOT_ASPECT);
  const gap = pitchX > 2 ? 1 : 0;
  [canvas.width, canvas.height] = [across * pitchX, down * pitchY];
  canvas.style.width = `${canvas.width / devicePixelRatio}px`;
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  pen.fillStyle = frame.light;
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.fillStyle = frame.ink;
  [...atob(frame.dots)].forEach((byte, index) => {
    const cell = Math.floor(index / frame.cellHeight);
    const left = MARGIN + (cell % frame.columns) * (DOTS_ACROSS + 1);
    const top = MARGIN + Math.floor(cell / frame.columns) * (frame.cellHeight + 1) + (index % frame.cellHeight);
    for (let dot = 0; dot < DOTS_ACROSS; dot++) {
      pen.globalAlpha = byte.charCodeAt(0) & (0x10 >> dot) ? 0.95 : 0.08;
      pen.fillRect((left + dot) * pitchX, top * pitchY, pitchX - gap, pitchY - gap);
    }
  });
  canvas.ariaLabel = `The glass: ${frame.text}`;
  const said = frame.said && `The panel says: ${frame.said}`;
  if (part('said').textContent !== said) {
    part('said').textContent = said;
  }
}

/**
 * One after the other, since requests may overtake each other.
 * @param {string} key
 */
function press(key) {
  const send = () => call('press', { text: key });
  pressing = pressing.then(send, send);
}

export function startGlass() {
  const frames = new EventSource('api/frames');
  frames.onmessage = (event) => draw(JSON.parse(event.data));
  addEventListener('resize', () => shown && draw(shown));
  frames.onerror = () => notify(ENDED);
  part('keys').querySelectorAll('button').forEach((button) => { button.onclick = () => press(button.value); });
  canvas.onkeydown = (event) => {
    if (event.key in KEYS) {
      event.preventDefault();
      press(KEYS[event.key]);
    }
  };
}
