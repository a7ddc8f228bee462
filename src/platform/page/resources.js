// The game's own files, fetched from the site into Emscripten's file system.

const BLOCK = 512; // of a tar archive
const RETRY_MS = 15000;

const unpacker = download("unpack.wasm").then((bytes) => WebAssembly.compile(bytes));

async function download(name, onBytes = () => {}) {
    const response = await fetch(`${name}?${site.stamp}`);
    if (!response.ok) {
        throw new Error(`${name}: ${response.status}`);
    }
    const chunks = [];
    const reader = response.body.getReader();
    for (let part; !(part = await reader.read()).done; ) {
        chunks.push(part.value);
        onBytes(part.value.length);
    }
    return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

// By platform/unpack_page.c.
async function unpack(packed) {
    const env = { emscripten_notify_memory_growth() {} };
    const { exports } = await WebAssembly.instantiate(await unpacker, { env });
    exports._initialize?.();
    const from = exports.malloc(packed.length);
    new Uint8Array(exports.memory.buffer).set(packed, from);
    const result = exports.unpack(from, packed.length);
    if (!result) {
        throw new Error("a download is damaged");
    }
    const [start, size] = new Uint32Array(exports.memory.buffer, result, 2);
    return new Uint8Array(exports.memory.buffer.slice(start, start + size));
}

export async function fetchBytes(name, onBytes) {
    const bytes = await download(name, onBytes);
    return name.endsWith(".lzma") ? unpack(bytes) : bytes;
}

export function writeFile(fs, path, bytes) {
    fs.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    fs.writeFile(path, bytes);
}

// The file of the site that holds one of the game's.
function partFor(relative) {
    const name = relative.slice(relative.lastIndexOf("/") + 1);
    return name.endsWith(".wav") ? "effects.tar.lzma" : name.replace(/\.ttf$/, ".tar.lzma");
}

export class Resources {
    #asked = new Set();
    #arrived = new Set();

    constructor(fs, folder, onFont) {
        Object.assign(this, { fs, folder, onFont });
    }

    extract(tar) {
        const decoder = new TextDecoder();
        for (let at = 0; tar[at]; ) {
            const field = (start, size) =>
                decoder.decode(tar.subarray(at + start, at + start + size)).split("\0")[0];
            const size = parseInt(field(124, 12), 8);
            if (field(156, 1) === "0") {
                const path = `${this.folder}/${field(345, 155)}/${field(0, 100)}`;
                writeFile(this.fs, path, tar.subarray(at + BLOCK, at + BLOCK + size));
            }
            at += BLOCK * (1 + Math.ceil(size / BLOCK));
        }
    }

    // Whether the file has come. If it has not, it is sent for.
    fetch(relative) {
        const part = partFor(relative);
        if (!this.#asked.has(part)) {
            this.#asked.add(part);
            this.#bring(part, relative).catch((error) => {
                console.warn(error);
                setTimeout(() => this.#asked.delete(part), RETRY_MS);
            });
        }
        return this.#arrived.has(part);
    }

    async #bring(part, relative) {
        const bytes = await fetchBytes(part);
        if (part.endsWith(".tar.lzma")) {
            this.extract(bytes);
        } else {
            writeFile(this.fs, `${this.folder}/${relative}`, bytes);
        }
        this.#arrived.add(part);
        if (relative.startsWith("fonts/")) {
            this.onFont();
        }
    }
}
