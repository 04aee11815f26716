// Where a tab puts its transcript when localStorage is full: IndexedDB, which has far more room.

const DATABASE = "usiann-transcripts-spare";
const STORE = "records";
// Some versions of Safari never answer the first request to open a database.
const PATIENCE_MILLISECONDS = 10_000;
let opened = null;

function database() {
  opened ??= new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE, 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE, { keyPath: "tab" });
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
    setTimeout(reject, PATIENCE_MILLISECONDS);
  });
  opened.catch(() => (opened = null));
  return opened;
}

async function transact(mode, act) {
  const transaction = (await database()).transaction(STORE, mode);
  const request = act(transaction.objectStore(STORE));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

/** Each is { tab, id, clock, text }. There are none if IndexedDB is turned off. */
export function spares() {
  return transact("readonly", (store) => store.getAll()).catch(() => []);
}

/** Resolves to whether it was written. */
export function putSpare(spare) {
  return transact("readwrite", (store) => store.put(spare)).then(() => true, () => false);
}

/** One transaction, so that a spare which its tab has just replaced is judged as it now is. */
export function dropSpares(isUnwanted) {
  const drop = (store) => {
    const request = store.getAll();
    request.onsuccess = () => request.result.filter(isUnwanted).forEach(({ tab }) => store.delete(tab));
    return request;
  };
  // A spare that stays does no harm: it is passed over for the record that covers it.
  return transact("readwrite", drop).catch(() => {});
}
