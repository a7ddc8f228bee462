// Drives the game in a tab of Chromium by its trace, as tests/support/window.sh does in a window.
const fs = require("node:fs");
const http = require("node:http");
const path = require("node:path");
const { gzipSync } = require("node:zlib");

const build = process.env.LONGWAY_RESOURCES;
const { chromium } = require(`${build}/node_modules/playwright-core`);

const PATIENCE_MS = 90000;
const FOLDER = "/some/folder/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".svg": "image/svg+xml" };

// As plain a host as there is. `fetched` has the files asked for, with their sizes once gzipped.
async function serve() {
    const fetched = new Map();
    const server = http.createServer((request, response) => {
        const name = request.url.split("?")[0].slice(FOLDER.length) || "index.html";
        const file = path.join(build, "web", path.basename(name));
        if (!request.url.startsWith(FOLDER) || !fs.existsSync(file)) {
            return response.writeHead(404).end();
        }
        const bytes = fs.readFileSync(file);
        fetched.set(name, () => gzipSync(bytes).length);
        response.writeHead(200, { "Content-Type": TYPES[path.extname(name)] ?? "application/octet-stream" });
        response.end(bytes);
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    const stop = () => server.close().closeAllConnections();
    return { address: `http://127.0.0.1:${server.address().port}${FOLDER}`, fetched, stop };
}

function launch() {
    const places = process.env.PATH.split(":").map((folder) => `${folder}/chromium`);
    return chromium.launch({
        executablePath: places.find(fs.existsSync),
        args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
    });
}

class Tab {
    lines = [];
    mark = 0;

    static async open(context, address, { query = "", touch = false } = {}) {
        const tab = Object.assign(new Tab(), { page: await context.newPage(), touch });
        tab.page.setDefaultTimeout(PATIENCE_MS);
        tab.page.on("pageerror", (error) => (tab.error = error));
        tab.page.on("console", (message) => {
            tab.error = message.type() === "error" ? message.text() : tab.error;
        });
        await tab.page.goto(`${address}?trace${query}`);
        await tab.expect(/^layout/);
        return tab;
    }

    async reload() {
        await this.page.reload();
        Object.assign(this, { lines: [], mark: 0 });
        await this.expect(/^layout/);
    }

    async read() {
        const text = await this.page.evaluate(() =>
            window.longway?.FS.readFile("/tmp/trace", { encoding: "utf8" }));
        this.lines = (text ?? "").split("\n").slice(0, -1);
    }

    async until(what, find) {
        for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline && !this.error; ) {
            await this.read();
            const found = await find();
            if (found) {
                return found;
            }
            await this.page.waitForTimeout(25);
        }
        const told = this.lines.filter((line) => !/^(widget|size|layout|handled)/.test(line));
        throw new Error(`${this.error ?? "gave up"}, waiting for ${what}\n${told.slice(-20).join("\n")}`);
    }

    // The first line since the last click or key that matches.
    traced(pattern) {
        return this.lines.slice(this.mark).find((line) => pattern.test(line));
    }

    expect(pattern) {
        return this.until(pattern, () => this.traced(pattern));
    }

    last(pattern) {
        return this.lines.findLast((line) => pattern.test(line));
    }

    placeOf(name) {
        const from = this.lines.findLastIndex((line) => /^(layout|screen )/.test(line));
        const rows = this.lines.slice(from).map((line) => line.split(" "));
        return rows.find((row) => row[0] === "widget" && row[3] === name)?.slice(1, 3).map(Number);
    }

    async clickAt([x, y]) {
        this.mark = this.lines.length;
        await (this.touch ? this.page.touchscreen.tap(x, y) : this.page.mouse.click(x, y));
        await this.expect(/^handled release/);
    }

    // It waits for the widget to come to rest.
    async click(name) {
        let before;
        const place = await this.until(`the widget ${name}`, async () => {
            const [was, now] = [before, (before = this.placeOf(name))];
            await this.page.evaluate(() => new Promise(requestAnimationFrame));
            return `${was}` === `${now}` && now;
        });
        await this.clickAt(place);
    }

    cellPlace(x, y) {
        const [left, top, side] = this.last(/^board /).split(" ").slice(1).map(Number);
        return [left + (x + 0.5) * side, top + (y + 0.5) * side];
    }

    async clickCell(x, y) {
        await this.until("a board", () => this.last(/^board /));
        await this.clickAt(this.cellPlace(x, y));
        if (this.traced(/^closed card/)) {
            await this.clickCell(x, y);
        }
    }

    async press(key) {
        this.mark = this.lines.length;
        await this.page.keyboard.press(key);
        await this.expect(/^handled key/);
    }

    async upload(...files) {
        this.mark = this.lines.length;
        const chooser = this.page.waitForEvent("filechooser");
        await this.click("open-file");
        await (await chooser).setFiles(files);
    }

    // Returns the path of the file.
    async download(button) {
        const arrival = this.page.waitForEvent("download");
        await this.click(button);
        const file = `${process.env.SCRATCH}/${(await arrival).suggestedFilename()}`;
        await (await arrival).saveAs(file);
        return file;
    }
}

module.exports = { Tab, build, launch, serve };
