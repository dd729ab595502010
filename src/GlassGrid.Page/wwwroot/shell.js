// Shows the view that the address names. Each view is loaded when it is first wanted.
import { readAddress } from './shared/address.js';

const tabs = new Map([...document.querySelectorAll('nav [data-view]')].map(tab => [tab.dataset.view, tab]));
const views = new Map();

function wanted() {
  const { view } = readAddress();
  return tabs.has(view) ? view : 'lite';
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
    views.set(name, import(`./${name}/view.js`).then(module => module.mount(document.getElementById(`view-${name}`))));
  }

  const view = await views.get(name);
  if (wanted() === name) {
    view.show(readAddress().state);
  }
}

addEventListener('hashchange', route);
route();
