// Joins the parts: each edit goes to the emulator, and what comes back goes to them.
import { call, latest } from './api.js';
import { ask, field, make, notify, part, rove } from './dom.js';
import { caretLine, editor, lines, replaceAll, showRemarks, startEditor } from './editor.js';
import { draw, startGlass } from './glass.js';
import { offerLine, startGlyph } from './glyph.js';
import { openFile } from './keep.js';
import { showReference } from './reference.js';
import { showBroker, startTopics } from './topics.js';
import { showValues, startTrials } from './trials.js';

let followedLine = 0;

const review = latest(async () => {
  followedLine = caretLine();
  const { review: found, frame, failure } = await call('edit', { text: editor.value, line: followedLine });
  draw(frame);
  showRemarks([...found.remarks, ...failure ? [{ line: 0, severity: 'error', message: failure }] : []]);
  showValues(found.values);
  showBroker(found);
  offerLine(lines()[caretLine() - 1]);
  field('id').defaultValue = found.id ?? '';
  part('limits').textContent = found.limits.join(' · ') || 'Type a line, start from an example, or point at a sensor.';
});

const followCaret = latest(async () => {
  if (followedLine !== caretLine()) {
    followedLine = caretLine();
    offerLine(lines()[followedLine - 1]);
    await call('follow', { line: followedLine });
  }
});

function startTabs() {
  const tabs = [...part('tabs').querySelectorAll('button')];
  /** @param {HTMLButtonElement} chosen */
  const choose = (chosen) => tabs.forEach((tab) => {
    tab.ariaSelected = String(tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
    part(tab.getAttribute('aria-controls') ?? '').hidden = tab !== chosen;
  });
  tabs.forEach((tab) => { tab.onclick = tab.onfocus = () => choose(tab); });
  rove(part('tabs'), { ArrowLeft: -1, ArrowRight: 1 });
  choose(tabs[0]);
}

/** @param {{name: string, text: string}[]} examples */
function offerExamples(examples) {
  part('examples').append(...examples.map(({ name, text }) => make('option', { value: text }, name)));
  part('examples').onchange = async () => {
    const text = field('examples').value;
    const losesNothing = editor.value.trim() === '' || examples.some((example) => example.text === editor.value);
    if (text && (losesNothing || await ask('The example takes the place of the whole text. Ctrl+Z brings that back.', 'Replace it'))) {
      replaceAll(text);
    }
  };
}

addEventListener('unhandledrejection', (event) => notify(event.reason.message));
for (const type of ['pointerdown', 'keydown']) {
  addEventListener(type, () => notify(''));
}

startTabs();
startEditor();
startTrials();
startGlyph();
const [reference] = await Promise.all([call('reference'), openFile(), startTopics()]);
showReference(reference);
offerExamples(reference.examples);
field('port').value = reference.port ?? '';
editor.addEventListener('input', review);
editor.addEventListener('keyup', followCaret);
editor.addEventListener('click', followCaret);
await review();
startGlass();
