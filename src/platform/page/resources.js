// The game's own files, fetched from the site into Emscripten's file system.

const BLOCK = 512; // of a tar archive
const RETRY_MS = 15000;

export async function fetchBytes(name, onBytes = () => {}) {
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

export function writeFile(fs, path, bytes) {
    fs.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    fs.writeFile(path, bytes);
}

function decompress(game, packed) {
    const from = game._malloc(packed.length);
    game.HEAPU8.set(packed, from);
    const size = Number(game._ZSTD_findDecompressedSize(from, packed.length));
    const to = size > 0 ? game._malloc(size) : 0;
    const isWhole = to && game._ZSTD_decompress(to, size, from, packed.length) === size;
    const bytes = isWhole ? game.HEAPU8.slice(to, to + size) : null;
    game._free(from);
    game._free(to);
    if (!bytes) {
        throw new Error("a download is damaged");
    }
    return bytes;
}

// The file of the site that holds one of the game's.
function partFor(relative) {
    const name = relative.slice(relative.lastIndexOf("/") + 1);
    return name.endsWith(".wav") ? "effects.tar.zst" : name.replace(/\.ttf$/, ".tar.zst");
}

export class Resources {
    #asked = new Set();
    #arrived = new Set();

    constructor(game, folder, onFont) {
        Object.assign(this, { game, folder, onFont });
    }

    unpack(packed) {
        const tar = decompress(this.game, packed);
        const decoder = new TextDecoder();
        for (let at = 0; tar[at]; ) {
            const field = (start, size) =>
                decoder.decode(tar.subarray(at + start, at + start + size)).split("\0")[0];
            const size = parseInt(field(124, 12), 8);
            if (field(156, 1) === "0") {
                const path = `${this.folder}/${field(345, 155)}/${field(0, 100)}`;
                writeFile(this.game.FS, path, tar.subarray(at + BLOCK, at + BLOCK + size));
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
        if (part.endsWith(".tar.zst")) {
            this.unpack(bytes);
        } else {
            writeFile(this.game.FS, `${this.folder}/${relative}`, bytes);
        }
        this.#arrived.add(part);
        if (relative.startsWith("fonts/")) {
            this.onFont();
        }
    }
}
