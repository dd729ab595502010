// While a slider moves, each value would cancel the one before it, and nothing would be drawn until it stopped.
// So work that has only just begun may finish, and the newest wish follows it. Slower work is superseded.

const graceMs = 100;

export function paced(work) {
  let running = null;
  let waiting = null;

  async function start() {
    clearTimeout(waiting);
    waiting = null;
    const mine = { since: performance.now() };
    running = mine;
    await work();
    if (running === mine) {
      running = null;
      if (waiting !== null) {
        start();
      }
    }
  }

  return () => {
    const leftMs = running ? running.since + graceMs - performance.now() : 0;
    if (leftMs <= 0) {
      start();
    } else {
      waiting ??= setTimeout(start, leftMs);
    }
  };
}
