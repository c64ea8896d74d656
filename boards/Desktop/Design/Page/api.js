// The requests of Designer.cs. Addresses are relative, so each carries the secret.

export const ENDED = 'nanolcd design has ended. Copy any text that you have not saved, and start it again.';

/**
 * @param {string} name
 * @param {object} [body]
 */
async function request(name, body) {
  const options = body && { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) };
  const response = await fetch(`api/${name}`, options).catch(() => { throw new Error(ENDED); });
  if (!response.ok) {
    throw new Error(await response.text() || `The request was refused (${response.status}).`);
  }
  return response;
}

/**
 * @param {string} name
 * @param {object} [body]
 * @returns {Promise<any>}
 */
export async function call(name, body) {
  const text = await (await request(name, body)).text();
  return text && JSON.parse(text);
}

/**
 * Starts a long task, and tells of each step as it comes.
 * @param {string} name
 * @param {object} body
 * @param {(step: {text: string, isError: boolean}) => void} tell
 */
export async function follow(name, body, tell) {
  const stream = /** @type {ReadableStream} */ ((await request(name, body)).body);
  const reader = stream.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (rest + chunk.value).split('\n');
    rest = lines.pop() ?? '';
    lines.forEach((line) => tell(JSON.parse(line)));
  }
}

/**
 * Runs a task on demand, never twice at once, and once more if it was asked for meanwhile.
 * @param {() => Promise<void>} task
 */
export function latest(task) {
  let running = Promise.resolve();
  let isWaiting = false;
  return () => {
    if (!isWaiting) {
      isWaiting = true;
      const run = () => { isWaiting = false; return task(); };
      running = running.then(run, run);
    }
    return running;
  };
}
