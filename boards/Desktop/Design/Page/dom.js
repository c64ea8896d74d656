// What every part of the page shares. Text from the file or the broker only ever goes in as text.

/** @param {string} id */
export const part = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} id */
export const field = (id) => /** @type {HTMLInputElement} */ (part(id));

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  element.append(...children);
  return element;
}

/**
 * Shows an error until the next click or key.
 * @param {string} text
 */
export function notify(text) {
  part('notice').textContent = text;
}

/**
 * Gives the answer that was chosen, or nothing for Cancel.
 * @param {string} question
 * @param {...string} answers
 * @returns {Promise<string>}
 */
export function ask(question, ...answers) {
  const dialog = /** @type {HTMLDialogElement} */ (part('question'));
  part('question-text').textContent = question;
  part('answers').replaceChildren(make('button', { value: '' }, 'Cancel'), ...answers.map((value) => make('button', { value }, value)));
  dialog.returnValue = '';
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener('close', () => resolve(dialog.returnValue), { once: true }));
}

/**
 * @param {string} id
 * @param {() => unknown} action
 */
export function onSubmit(id, action) {
  part(id).addEventListener('submit', (event) => {
    event.preventDefault();
    action();
  });
}

/**
 * Makes a group's buttons one stop of the Tab key, with the arrow keys moving among them.
 * @param {HTMLElement} group
 * @param {Record<string, number>} steps
 */
export function rove(group, steps) {
  group.addEventListener('focusin', (event) => {
    group.querySelectorAll('button').forEach((button) => { button.tabIndex = button === event.target ? 0 : -1; });
  });
  group.addEventListener('keydown', (event) => {
    const buttons = [...group.querySelectorAll('button')];
    const here = buttons.findIndex((button) => button === event.target);
    const next = { Home: 0, End: buttons.length - 1 }[event.key] ?? here + steps[event.key];
    if (!Number.isNaN(next)) {
      event.preventDefault();
      buttons[next]?.focus();
    }
  });
}
