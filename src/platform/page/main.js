// Loads the game, runs its loop, and stands between it and the browser.
import { download, takeFiles } from "./files.js";
import { shareKeys } from "./keys.js";
import { Resources, fetchBytes } from "./resources.js";
import { Storage } from "./storage.js";

const STORE_EVERY_MS = 400;
const element = (id) => document.getElementById(id);

let game;
let guest = 0; // the pointer for ui/web/guest.h, while the game runs

function giveUp(error) {
    guest = 0;
    console.error(error);
    element("cover").hidden = false;
    element("progress").hidden = true;
    element("trouble").textContent = `Longway has stopped. Reload to try again. (${error.message})`;
}

function call(name, ...rest) {
    const values = [guest, ...rest];
    try {
        return guest ? game.ccall(`guest_${name}`, "number", values.map((v) => typeof v), values) : 1;
    } catch (error) {
        giveUp(error);
        return 1;
    }
}

// With no graphics card, SDL's own renderer is faster than WebGL done in software.
function hasGpu() {
    const options = { failIfMajorPerformanceCaveat: true };
    const gl = document.createElement("canvas").getContext("webgl", options);
    const about = gl?.getExtension("WEBGL_debug_renderer_info");
    const name = about ? gl.getParameter(about.UNMASKED_RENDERER_WEBGL) : "";
    gl?.getExtension("WEBGL_lose_context")?.loseContext();
    return Boolean(gl) && !/swiftshader|llvmpipe/i.test(name);
}

// The game may ask twice in a frame, and means the last.
let fullscreenTimer;
function setFullscreen(wanted) {
    clearTimeout(fullscreenTimer);
    fullscreenTimer = setTimeout(() => {
        const change = wanted ? document.documentElement.requestFullscreen?.() : document.exitFullscreen?.();
        change?.catch(console.warn);
    });
}

function fetchWithProgress(names) {
    const bar = element("progress");
    bar.max = names.reduce((sum, name) => sum + site.sizes[name], 0);
    return names.map((name) => fetchBytes(name, (count) => (bar.value += count)));
}

function environment() {
    const link = new URLSearchParams(location.search);
    const ascii = (text) => (text ?? "").replace(/[^ -~]/g, "?").slice(0, 100);
    return {
        LONGWAY_RESOURCES: "/game",
        XDG_DATA_HOME: "/browser",
        LANGUAGE: navigator.languages.join(":"),
        LONGWAY_PUZZLE: ascii(link.get("puzzle")),
        LONGWAY_SEED: ascii(link.get("seed")),
        LONGWAY_TRACE: link.has("trace") ? "/tmp/trace" : "",
    };
}

// A hidden page gets no frames, which pauses the game.
function tick() {
    call("tick");
    if (guest) {
        element("cover").hidden = true;
        requestAnimationFrame(tick);
    }
}

function watchForLeaving(storage) {
    const hide = () => {
        call("hide");
        storage.store();
    };
    // On the window, which hears after SDL has, so that the game also falls silent.
    addEventListener("visibilitychange", () => document.hidden && hide());
    addEventListener("pagehide", hide);
    addEventListener("beforeunload", (event) => {
        hide();
        if (!call("may_leave")) {
            event.preventDefault();
        }
    });
    setInterval(() => storage.store(), STORE_EVERY_MS);
}

async function start() {
    const page = {
        host: (pointer) => (guest = pointer),
        chooseFiles: () => element("chooser").click(),
        download: (path) => download(game.FS, path),
        copy: (text) => navigator.clipboard?.writeText(text).catch(console.warn),
        fetchResource: (relative) => resources.fetch(relative),
        hasGpu,
        setFullscreen,
    };
    const [wasmBinary, files] = await Promise.all(fetchWithProgress(["game.wasm.lzma", "game.tar.lzma"]));
    let lastError = "";
    const printErr = (line) => console.warn((lastError = line));
    const preRun = [(module) => Object.assign(module.ENV, environment())];
    game = await createGame({ canvas: element("canvas"), wasmBinary, page, printErr, preRun });
    const resources = new Resources(game.FS, "/game", () => call("take_font"));
    resources.extract(files);
    const storage = new Storage(game.FS, "/browser/longway", (full) => call("tell_storage", +full));
    await storage.load();

    shareKeys((text) => call("take_clipboard", text));
    takeFiles(game.FS, element("chooser"), (path) => call("open_file", path));
    element("canvas").addEventListener("contextmenu", (event) => event.preventDefault());
    element("canvas").addEventListener("pointerdown", () => focus());
    element("canvas").addEventListener("webglcontextlost", () => {
        call("hide");
        giveUp(new Error("the graphics card was reset"));
    });
    performance.mark("loaded");
    game.callMain([]);
    if (!guest) {
        throw new Error(lastError);
    }
    watchForLeaving(storage);
    tick();
    performance.mark("menu");
    // For tests, which read the trace.
    window.longway = game;
    navigator.serviceWorker?.register("worker.js").catch(console.warn);
}

start().catch(giveUp);
