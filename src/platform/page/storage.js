// Keeps the user's folder in IndexedDB, a record for each file. Every change also goes to the
// other tabs, so that to the game they are copies of itself running on one disk.
import { writeFile } from "./resources.js";

const STORE = "files";
const RETRY_MS = 5000;
// What the game makes again by itself.
const UNKEPT = /^unpacked$|\.lock$|\.tmp$/;

const settled = (request) =>
    new Promise((resolve, reject) => {
        request.onsuccess = () => resolve(request.result);
        request.onerror = () => reject(request.error);
    });

// A file that is replaced is a new node, though it may have the same time and size.
const versionOf = (facts) => `${facts.ino} ${facts.mtime.getTime()} ${facts.size}`;

export class Storage {
    #database = null;
    #channel = new BroadcastChannel("longway");
    #known = new Map(); // the version of each file when it was last looked at
    #unstored = new Set();
    #trouble = null;
    #told = false;
    #retryAt = 0;

    // `onTrouble` is told whether storage is full, rather than refused.
    constructor(fs, folder, onTrouble) {
        Object.assign(this, { fs, folder, onTrouble });
    }

    async load() {
        this.fs.mkdirTree(this.folder);
        const early = [];
        this.#channel.onmessage = (message) => early.push(...message.data);
        try {
            const opening = indexedDB.open("longway", 1);
            opening.onupgradeneeded = () => opening.result.createObjectStore(STORE, { keyPath: "name" });
            this.#database = await settled(opening);
            this.#apply(await settled(this.#database.transaction(STORE).objectStore(STORE).getAll()));
        } catch (error) {
            // What could not be read must not be written over.
            this.#database = null;
            this.#trouble = error;
        }
        this.#apply(early);
        this.#channel.onmessage = (message) => {
            this.store();
            this.#apply(message.data);
        };
    }

    // The write is under way when this returns, so it outlives a closing tab.
    store() {
        const changed = this.#findChanges();
        if (changed.length > 0) {
            this.#channel.postMessage(changed.map((name) => this.#record(name)));
        }
        changed.forEach((name) => this.#unstored.add(name));
        if (this.#database && this.#unstored.size > 0 && (changed.length > 0 || Date.now() > this.#retryAt)) {
            this.#write([...this.#unstored]);
        }
        if (this.#trouble && !this.#told) {
            this.#told = true;
            this.onTrouble(this.#trouble.name === "QuotaExceededError");
        }
    }

    #write(names) {
        this.#unstored.clear();
        const fail = (error) => {
            names.forEach((name) => this.#unstored.add(name));
            this.#trouble = error ?? new Error("the write was given up");
            this.#retryAt = Date.now() + RETRY_MS;
        };
        try {
            const transaction = this.#database.transaction(STORE, "readwrite");
            const files = transaction.objectStore(STORE);
            for (const record of names.map((name) => this.#record(name))) {
                record.bytes ? files.put(record) : files.delete(record.name);
            }
            transaction.onabort = () => fail(transaction.error);
            transaction.oncomplete = () => {
                this.#trouble = null;
                this.#told = false;
            };
            transaction.commit?.();
        } catch (error) {
            fail(error);
        }
    }

    // That of a file which is gone has no bytes.
    #record(name) {
        const path = `${this.folder}/${name}`;
        return this.#known.has(name)
            ? { name, bytes: this.fs.readFile(path), time: this.fs.stat(path).mtime.getTime() }
            : { name };
    }

    #apply(records) {
        for (const { name, bytes, time } of records) {
            const path = `${this.folder}/${name}`;
            if (bytes) {
                writeFile(this.fs, path, bytes);
                this.fs.utime(path, time, time);
                this.#known.set(name, versionOf(this.fs.stat(path)));
            } else if (this.#known.delete(name)) {
                this.fs.unlink(path);
            }
        }
    }

    #findChanges() {
        const before = this.#known;
        this.#known = new Map(this.#walk(""));
        const names = new Set([...before.keys(), ...this.#known.keys()]);
        return [...names].filter((name) => before.get(name) !== this.#known.get(name));
    }

    *#walk(prefix) {
        for (const entry of this.fs.readdir(`${this.folder}/${prefix}`)) {
            const name = prefix + entry;
            if (entry === "." || entry === ".." || UNKEPT.test(name)) {
                continue;
            }
            const facts = this.fs.stat(`${this.folder}/${name}`);
            yield* this.fs.isDir(facts.mode) ? this.#walk(`${name}/`) : [[name, versionOf(facts)]];
        }
    }
}
