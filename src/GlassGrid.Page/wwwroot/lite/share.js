// The same lite as a command or a study file.
import { html } from '../shared/dom.js';

export function createShare() {
  let view = {};
  const title = html('h2', { id: 'lite-share-title' });
  const text = html('pre', { tabindex: 0 });
  const outcome = html('span', { class: 'soft', role: 'status' });
  const download = html('a', { class: 'button', download: 'lite.toml' }, 'Download');
  const dialog = html('dialog', { class: 'card', 'aria-labelledby': title.id }, title, text,
    html('div', { class: 'buttons' },
      outcome,
      html('button', { type: 'button', autofocus: true, onclick: copy }, 'Copy'),
      download,
      html('button', { type: 'button', onclick: () => dialog.close() }, 'Close')));

  async function copy() {
    try {
      await navigator.clipboard.writeText(text.textContent);
      outcome.textContent = 'Copied.';
    } catch {
      getSelection().selectAllChildren(text);
      outcome.textContent = 'Selected. Copy it with the keyboard.';
    }
  }

  function open(heading, content, isFile) {
    title.textContent = heading;
    text.textContent = content;
    outcome.textContent = '';
    download.hidden = !isFile;
    download.href = `data:application/toml;charset=utf-8,${encodeURIComponent(content)}`;
    dialog.showModal();
  }

  const buttons = [
    html('button', { type: 'button', onclick: () => open('This lite as a command', view.command, false) }, 'Command'),
    html('button', { type: 'button', onclick: () => open('This lite as a study', view.study, true) }, 'Study file'),
  ];
  return {
    element: html('div', { class: 'share' }, buttons, dialog),
    draw(answered) {
      view = answered;
      for (const button of buttons) {
        button.disabled = !view.command;
      }
    },
  };
}
