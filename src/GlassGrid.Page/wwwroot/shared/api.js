// Asks the server. An answer that is not 200 throws an Error with the server's own words.

export async function getJson(path, query = {}, signal = undefined) {
  let response;
  try {
    response = await fetch(`${path}?${new URLSearchParams(query)}`, { signal });
  } catch (error) {
    throw signal?.aborted ? error : new Error('The server does not answer. Is glassgrid serve still running?');
  }

  if (!response.ok) {
    throw new Error((await response.text()).trim() || `The server answered ${response.status}.`);
  }

  return response.json();
}

/** A getJson whose every call cancels the one before it. A cancelled call gives null. */
export function latestOnly() {
  let pending;
  return async (path, query) => {
    pending?.abort();
    pending = new AbortController();
    const { signal } = pending;
    try {
      const answer = await getJson(path, query, signal);
      return signal.aborted ? null : answer;
    } catch (error) {
      if (signal.aborted) {
        return null;
      }

      throw error;
    }
  };
}
