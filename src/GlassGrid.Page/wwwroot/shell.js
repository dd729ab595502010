// Shows the view that the address names. Each view is loaded when it is first wanted.
import { readAddress } from './shared/address.js';
import { html } from './shared/dom.js';

const tabs = new Map([...document.querySelectorAll('nav [data-view]')].map(tab => [tab.dataset.view, tab]));
const views = new Map();

function wanted() {
  const { view } = readAddress();
  return tabs.has(view) ? view : 'lite';
}

async function load(name) {
  const root = document.getElementById(`view-${name}`);
  try {
    return await (await import(`./${name}/view.js`)).mount(root);
  } catch (error) {
    const message = `This view did not load; reload the page. ${error.message}`;
    root.replaceChildren(html('p', { class: 'error', role: 'alert' }, message));
    return { show() {} };
  }
}

async function route() {
  const name = wanted();
  for (const [other, tab] of tabs) {
    document.getElementById(`view-${other}`).hidden = other !== name;
    tab.ariaCurrent = other === name ? 'page' : null;
    if (other !== name) {
      views.get(other)?.then(view => view.hide?.());
    }
  }

  document.title = `${tabs.get(name).textContent} · GlassGrid`;
  if (!views.has(name)) {
    views.set(name, load(name));
  }

  const view = await views.get(name);
  if (wanted() === name) {
    view.show(readAddress().state);
  }
}

addEventListener('hashchange', route);
route();
