// The address is #VIEW?key=value&…, and holds all of a view's state.

export function readAddress() {
  const [view, ...query] = location.hash.slice(1).split('?');
  return { view: view || 'lite', state: new URLSearchParams(query.join('?')) };
}

export function addressOf(view, state) {
  const query = new URLSearchParams(state).toString();
  return query ? `#${view}?${query}` : `#${view}`;
}

/** Records a view's state without a step in the history, and so that its tab leads back to it. */
export function writeAddress(view, state) {
  const address = addressOf(view, state);
  document.querySelector(`nav [data-view="${view}"]`).href = address;
  if (readAddress().view === view) {
    history.replaceState(null, '', address);
  }
}
