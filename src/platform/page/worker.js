// The service worker, by which the game starts with no network. The music and the fonts for other
// scripts are kept once they have been fetched.
importScripts("site.js");

const PREFIX = `longway ${registration.scope} `;
const CACHE = PREFIX + site.stamp;
const ON_DEMAND = /\.ogg$|^(east-asian|other)\.|^worker/;

addEventListener("install", (event) => {
    const names = ["site.js", ...Object.keys(site.sizes).filter((name) => !ON_DEMAND.test(name))];
    const addresses = names.map((name) => `${name}?${site.stamp}`);
    event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(addresses)));
});

// This waits until every tab of an older version has closed.
addEventListener("activate", (event) => {
    const isOld = (name) => name.startsWith(PREFIX) && name !== CACHE;
    const sweep = (names) => Promise.all(names.filter(isOld).map((name) => caches.delete(name)));
    event.waitUntil(caches.keys().then(sweep).then(() => clients.claim()));
});

async function answer(name) {
    const cache = await caches.open(CACHE);
    const address = `${name}?${site.stamp}`;
    let response = await cache.match(address);
    if (!response) {
        response = await fetch(address);
        if (response.ok) {
            cache.put(address, response.clone()).catch(() => {});
        }
    }
    // A host may redirect index.html to its folder, and such an answer is refused for a page.
    return response.redirected ? new Response(response.body, response) : response;
}

addEventListener("fetch", (event) => {
    const address = event.request.url.split(/[?#]/)[0];
    const name = address.slice(registration.scope.length) || "index.html";
    if (address.startsWith(registration.scope) && (Object.hasOwn(site.sizes, name) || name === "site.js")) {
        event.respondWith(answer(name));
    }
});
