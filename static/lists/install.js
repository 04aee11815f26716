// On every page: start the service worker, which keeps study lists usable offline.

import { url } from "../shared/page.js";

// Browsers allow it only over HTTPS or on localhost. The site works without it.
navigator.serviceWorker?.register(url("/service-worker.js")).catch(() => {});
