#!/usr/bin/env node
// The site in headless Chromium. SCENES="links keys" picks some of the scenes, and
// PICTURES=folder keeps the last sight of each.
const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const { Tab, build, launch, serve } = require("./tab.js");

const MEGABYTE = 1e6;
const DESKTOP = { viewport: { width: 960, height: 600 } };
const PHONE = { viewport: { width: 844, height: 390 }, hasTouch: true, isMobile: true };
const LANE = "tests/ui/play/lane";
const scratch = process.env.SCRATCH;

const native = (...words) => execFileSync(process.env.LONGWAY_FAST, words, { encoding: "utf8" });
const stateAt = (tab, moment) => tab.last(new RegExp(`^${moment}: `)).split(": ")[1];

async function startFirstLevel(tab) {
    for (const button of ["play", "easy", "start", "begin"]) {
        await tab.click(button);
    }
}

// A finger's first tap only shows what would happen.
async function buildAt(tab, kind, x, y) {
    if (tab.held !== kind) {
        await tab.click(`build-${kind}`);
        tab.held = kind;
    }
    for (let taps = 0; taps < 3 && (taps === 0 || !tab.traced(/^command /)); taps++) {
        await tab.clickCell(x, y);
    }
    return tab.traced(/^command .*: ok/);
}

// On a phone a tower's orders lie over the board, so it takes the bare cell farthest from them.
async function putTowerDown(tab) {
    const orders = ["upgrade-1", "target", "sell"].map((name) => tab.placeOf(name)).filter(Boolean);
    const room = (cell) => {
        const [x, y] = tab.cellPlace(...cell);
        return Math.min(...orders.map((place) => Math.hypot(place[0] - x, place[1] - y)));
    };
    const bare = [[2, 3], [2, 6], [9, 4], [12, 5]];
    await tab.clickCell(...bare.sort((a, b) => room(b) - room(a))[0]);
    await tab.until("the orders to go", () => !tab.placeOf("sell"));
}

// False if it cannot be paid for yet; the tower then stays picked.
async function upgradeAt(tab, cell) {
    if (!tab.placeOf("upgrade-1")) {
        await tab.clickCell(...cell);
    }
    await tab.click("upgrade-1");
    if (tab.touch && !tab.traced(/^command /)) {
        await tab.click("upgrade-1");
    }
    const isDone = tab.traced(/^command upgrade .*: ok/);
    if (isDone) {
        await putTowerDown(tab);
    }
    return isDone;
}

async function winFirstLevel(tab) {
    const guns = [[4, 4], [4, 3], [6, 4], [6, 5], [4, 5], [6, 3]];
    await startFirstLevel(tab);
    for (const cell of guns) {
        assert.ok(await buildAt(tab, "gun", ...cell));
    }
    await tab.click("build-gun");
    for (let turns = 0; turns < 3 && !tab.placeOf("speed-16"); turns++) {
        await tab.click("speed");
    }
    if (tab.placeOf("speed-16")) {
        await tab.click("speed-16");
    }
    await tab.click("wave");
    // The waves call themselves. It builds in a pause, however slow the machine.
    for (let wave = 2; guns.length > 0; wave++) {
        await tab.until("a wave", () => tab.last(/^result /) ?? tab.last(new RegExp(`^wave ${wave}$`)));
        if (tab.last(/^result /)) {
            break;
        }
        await tab.click("pause");
        while (guns.length > 0 && (await upgradeAt(tab, guns[0]))) {
            guns.shift();
        }
        await tab.click("pause");
    }
    while (!tab.last(/^result /)) {
        tab.mark = tab.lines.length;
        await tab.expect(/^(wave|result) /);
    }
    assert.match(tab.last(/^result /), /^result won/);
}

// The tower is built after the last autosave, so only leaving can have saved it.
async function beginLane(tab) {
    await tab.click("files");
    await tab.upload(...fs.readdirSync(LANE).map((name) => `${LANE}/${name}`));
    await tab.expect(/^begin: /);
    assert.ok(await buildAt(tab, "popgun", 2, 0));
}

async function expectLaneSaved(tab) {
    await tab.click("continue");
    await tab.expect(/^begin: .* towers 1 /);
}

const scenes = {
    async download({ open, site }) {
        const tab = await open(DESKTOP);
        const [needed, seconds] = await tab.page.evaluate(() => {
            const menu = performance.getEntriesByName("menu")[0].startTime;
            const loaded = performance.getEntriesByName("loaded")[0].startTime;
            const fetches = performance.getEntriesByType("resource").filter((e) => e.startTime < loaded);
            return [fetches.map((e) => e.name.split("?")[0].split("/").pop()), menu / 1000];
        });
        const first = [...new Set(["index.html", ...needed])].reduce((sum, name) => sum + site.fetched.get(name)(), 0);
        const whole = fs.readdirSync(`${build}/web`, { recursive: true })
            .reduce((sum, name) => sum + fs.statSync(`${build}/web/${name}`).size, 0);
        console.log(`${first} bytes gzipped and ${seconds.toFixed(2)} s to the menu; ${whole} in all`);
        await tab.until("the music", () => site.fetched.has("music_menu.ogg"));
        assert.ok(!site.fetched.has("music_ash.ogg") && !site.fetched.has("east-asian.tar.lzma"));
        assert.ok(first <= 3 * MEGABYTE && whole <= 12 * MEGABYTE);
    },

    async mouse({ open }) {
        const tab = await open(DESKTOP);
        await winFirstLevel(tab);
        await tab.reload();
        const progress = await tab.page.evaluate(() =>
            longway.FS.readFile("/browser/longway/progress.txt", { encoding: "utf8" }));
        assert.match(progress, /first-steps/);
    },

    async touch({ open }) {
        await winFirstLevel(await open(PHONE));
    },

    async keeping({ open, site }) {
        const first = await open(DESKTOP);
        const context = first.page.context();
        await beginLane(first);
        await first.reload();
        await expectLaneSaved(first);
        const state = stateAt(first, "begin");

        const second = await Tab.open(context, site.address);
        await expectLaneSaved(second);
        assert.equal(stateAt(second, "begin"), state);
        assert.ok(await buildAt(second, "popgun", 5, 2));
        await first.page.close();
        const closed = second.page.waitForEvent("close");
        await second.page.close({ runBeforeUnload: true });
        await closed;

        const third = await Tab.open(context, site.address);
        await third.click("continue");
        await third.expect(/^begin: .* towers 2 /);
    },

    async offline({ open, site }) {
        const tab = await open(DESKTOP);
        await tab.page.evaluate(() => navigator.serviceWorker.ready);
        await tab.until("the music", () => site.fetched.has("music_menu.ogg"));
        tab.page.removeAllListeners("console"); // the music cannot be had
        site.stop();
        await tab.reload();
        await startFirstLevel(tab);
    },

    async zip({ open }) {
        fs.cpSync(LANE, `${scratch}/%s lane é`, { recursive: true });
        native("pack", `${scratch}/%s lane é`);
        const tab = await open(DESKTOP);
        await tab.click("files");
        await tab.upload(`${scratch}/%s lane é.zip`);
        await tab.expect(/^toast %s lane é.zip is now among/);
        await tab.expect(/^begin: /);
        assert.ok(await buildAt(tab, "wall", 3, 1));
        assert.ok(await buildAt(tab, "popgun", 3, 1));
        await tab.click("speed-16");
        await tab.click("wave");
        await tab.expect(/^result won/);

        await tab.reload();
        await tab.click("files");
        native("check", await tab.download("download-1"), await tab.download("download-2"));
    },

    async drop({ open }) {
        const tab = await open(DESKTOP);
        const drop = (name, text) => tab.page.evaluate(([name, text]) => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([text], name));
            dispatchEvent(new DragEvent("drop", { dataTransfer }));
        }, [name, text]);
        await drop("<img src=x>.map", "S.?.B");
        await tab.expect(/^dialog This file cannot be played: .*<img src=x>.map:1:3/);
        await tab.click("choice-1");
        await drop("old.replay", fs.readFileSync("tests/samples/flyers-1.replay", "utf8"));
        await tab.expect(/^screen replay/);
    },

    async editor({ open }) {
        const tab = await open({ ...DESKTOP, permissions: ["clipboard-write"] });
        await tab.click("editor");
        await tab.expect(/^screen editor/);
        await tab.press("Control+s");
        await tab.expect(/^focus file-name/);
        await tab.page.keyboard.type("mo");
        await tab.page.evaluate(() => navigator.clipboard.writeText("at"));
        await tab.page.keyboard.press("Control+v");
        await tab.press("Enter");
        await tab.click("file-confirm");
        await tab.expect(/^toast .*moat/);
        await tab.press("5");
        await tab.clickCell(3, 1);
        let asked = "";
        tab.page.once("dialog", (dialog) => {
            asked = dialog.type();
            dialog.accept();
        });
        await tab.reload();
        assert.equal(asked, "beforeunload");
        await tab.click("files");
        const zip = await tab.download("download-1");
        assert.match(zip, /moat\.zip$/);
        native("check", zip);
    },

    async profile({ open }) {
        const tab = await open(DESKTOP);
        await beginLane(tab);
        await tab.reload();
        await tab.click("files");
        execFileSync("tests/ports/through_desktop.sh", [await tab.download("download-profile")]);

        const other = await open(DESKTOP);
        await other.click("files");
        await other.upload(`${scratch}/back.longway`);
        await other.click("choice-1");
        await other.expect(/^toast The profile has been brought in/);
        await other.click("continue");
        await other.expect(/^begin: .* towers 2 /);
    },

    async links({ open }) {
        await (await open(DESKTOP, "&puzzle=back-door")).expect(/^screen puzzle$/);
        await (await open(DESKTOP, "&puzzle=%25s<script>")).expect(/^toast The link names no/);
        const tab = await open(DESKTOP, "&seed=77");
        await tab.click("start");
        await tab.expect(/^begin: /);
        await tab.click("wave");
        await tab.until("its save", () => tab.page.evaluate(() =>
            longway.FS.analyzePath("/browser/longway/saves/endless-77.save").exists));
    },

    async chinese({ open, site }) {
        const tab = await open({ ...DESKTOP, locale: "zh-CN" });
        await tab.expect(/^language zh_CN/);
        await tab.until("the font", () => tab.page.evaluate(() =>
            longway.FS.analyzePath("/game/fonts/east-asian.ttf").exists));
        await tab.click("help");
        assert.ok(!site.fetched.has("other.tar.lzma"));
    },

    async storage({ browser, site }) {
        const refusing = await browser.newContext(DESKTOP);
        await refusing.addInitScript(() => {
            IDBFactory.prototype.open = () => {
                throw new DOMException("refused", "SecurityError");
            };
        });
        await (await Tab.open(refusing, site.address)).expect(/^dialog The browser refuses/);

        const full = await browser.newContext(DESKTOP);
        await full.addInitScript(() => {
            IDBObjectStore.prototype.put = () => {
                throw new DOMException("full", "QuotaExceededError");
            };
        });
        const tab = await Tab.open(full, site.address);
        await tab.click("settings");
        await tab.click("reduced_motion");
        await tab.expect(/^dialog The browser's storage is full/);
    },

    async window({ open }) {
        const tab = await open({ ...DESKTOP, deviceScaleFactor: 2 }, "&puzzle=back-door");
        const pixels = () => tab.page.evaluate(() => `${canvas.width}x${canvas.height}`);
        assert.equal(await pixels(), "1920x1200");
        await tab.page.setViewportSize({ width: 820, height: 620 });
        await tab.until("the new size", async () => (await pixels()) === "1640x1240");

        for (const wanted of [true, false]) {
            await tab.press("Alt+Enter");
            await tab.until("fullscreen", async () =>
                wanted === (await tab.page.evaluate(() => Boolean(document.fullscreenElement))));
        }

        await tab.page.evaluate(() => {
            window.taken = [];
            addEventListener("keydown", (event) => taken.push(event.key));
        });
        for (const key of ["F12", "Control+l", "Control+z", "F3"]) {
            await tab.page.keyboard.press(key);
        }
        const taken = await tab.page.evaluate(() => taken.filter((key) => key !== "Control"));
        assert.deepEqual(taken, ["z", "F3"]);
    },
};

async function play(browser, name) {
    const began = Date.now();
    const site = await serve();
    const open = async (device, query) =>
        Tab.open(await browser.newContext(device), site.address, { query, touch: device.hasTouch });
    try {
        await scenes[name]({ browser, open, site });
        console.log(`ok    ${name} (${Math.round((Date.now() - began) / 1000)} s)`);
    } catch (error) {
        console.log(`FAIL  ${name}: ${error.stack}`);
        process.exitCode = 1;
    }
    const pages = browser.contexts().flatMap((context) => context.pages());
    if (process.env.PICTURES && pages.length > 0) {
        await pages.at(-1).screenshot({ path: `${process.env.PICTURES}/${name}.png` });
    }
    await Promise.all(browser.contexts().map((context) => context.close()));
    site.stop();
}

(async () => {
    const browser = await launch();
    for (const name of process.env.SCENES?.split(" ") ?? Object.keys(scenes)) {
        await play(browser, name);
    }
    await browser.close();
})();
